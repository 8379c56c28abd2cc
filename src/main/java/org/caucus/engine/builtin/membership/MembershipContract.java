package org.caucus.engine.builtin.membership;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Hooks;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.builtin.Weights;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.json.Written;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.membership.MembershipExecute;
import org.caucus.protocol.membership.MembershipHook;
import org.caucus.protocol.membership.MembershipInstantiate;
import org.caucus.protocol.membership.MembershipQuery;
import org.jspecify.annotations.Nullable;

/** Keeps who is a member and with what weight, and tells its hooks of every change. */
public final class MembershipContract
        extends BuiltinContract<MembershipInstantiate, MembershipExecute, MembershipQuery> {

    @Written(Written.Form.AS_VALUE)
    private record Admin(Address address) {}

    private static final Item<Admin> ADMIN = new Item<>("admin", Admin.class);
    private static final Hooks HOOKS = new Hooks("cw4-hooks", /* namesErrors= */ false);

    public MembershipContract() {
        super("membership", "2.0.0", MembershipInstantiate.class, MembershipExecute.class, MembershipQuery.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, MembershipInstantiate message) {
        List<Member> members = sortedAndUnique(message.members());
        saveAdmin(env, message.admin());
        new Weights(env).update(members, List.of());
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, MembershipExecute message) {
        if (message instanceof MembershipExecute.UpdateMembers update) {
            return updateMembers(env, caller, update);
        }
        requireAdmin(env, caller);
        if (message instanceof MembershipExecute.UpdateAdmin update) {
            saveAdmin(env, update.admin());
            return Response.action("update_admin")
                    .with("admin", Objects.toString(update.admin(), "None"))
                    .with("sender", caller.address());
        }
        if (message instanceof MembershipExecute.AddHook add) {
            HOOKS.add(env, add.addr());
            return Response.action("add_hook").with("hook", add.addr()).with("sender", caller.address());
        }
        if (message instanceof MembershipExecute.RemoveHook remove) {
            HOOKS.remove(env, remove.addr());
            return Response.action("remove_hook").with("hook", remove.addr()).with("sender", caller.address());
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, MembershipQuery query) {
        Weights weights = new Weights(env);
        if (query instanceof MembershipQuery.Admin) {
            return new MembershipQuery.AdminAddress(
                    ADMIN.find(env).map(Admin::address).orElse(null));
        }
        if (query instanceof MembershipQuery.TotalWeight total) {
            return new MembershipQuery.Total(weights.total(total.atHeight()));
        }
        if (query instanceof MembershipQuery.WeightOf member) {
            return new MembershipQuery.Weight(
                    weights.of(env.valid(member.addr()), member.atHeight()).orElse(null));
        }
        if (query instanceof MembershipQuery.ListMembers list) {
            return new MembershipQuery.Members(weights.page(env.validIfAny(list.startAfter()), list.limit()));
        }
        if (query instanceof MembershipQuery.Hooks) {
            return new MembershipQuery.HookList(HOOKS.list(env));
        }
        throw unhandled(query);
    }

    private static Response updateMembers(Env env, Caller caller, MembershipExecute.UpdateMembers update) {
        List<Member> additions = sortedAndUnique(update.add());
        requireAdmin(env, caller);
        MembershipHook news = new MembershipHook.MemberChangedHook(new Weights(env).update(additions, update.remove()));
        return Response.action("update_members")
                .with("added", update.add().size())
                .with("removed", update.remove().size())
                .with("sender", caller.address())
                .sending(HOOKS.telling(env, List.of(news)));
    }

    private static void saveAdmin(Env env, @Nullable Address admin) {
        if (admin == null) {
            ADMIN.remove(env);
        } else {
            ADMIN.save(env, new Admin(env.valid(admin)));
        }
    }

    private static void requireAdmin(Env env, Caller caller) {
        if (!ADMIN.find(env).equals(Optional.of(new Admin(caller.address())))) {
            throw new ContractError("Caller is not admin");
        }
    }

    private static List<Member> sortedAndUnique(List<Member> members) {
        List<Member> sorted =
                members.stream().sorted(Comparator.comparing(Member::addr)).toList();
        for (int index = 1; index < sorted.size(); index++) {
            Address address = sorted.get(index).addr();
            if (address.equals(sorted.get(index - 1).addr())) {
                throw new ContractError("Message contained duplicate member: " + address);
            }
        }
        return sorted;
    }
}
