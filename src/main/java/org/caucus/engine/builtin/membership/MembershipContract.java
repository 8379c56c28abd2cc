package org.caucus.engine.builtin.membership;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.math.BigInteger;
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
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.membership.MembershipExecute;
import org.caucus.protocol.membership.MembershipHook;
import org.caucus.protocol.membership.MembershipInstantiate;
import org.caucus.protocol.membership.MembershipQuery;
import org.jspecify.annotations.Nullable;

/** Keeps who is a member and with what weight, and tells its hooks of every change. */
public final class MembershipContract
        extends BuiltinContract<MembershipInstantiate, MembershipExecute, MembershipQuery> {

    /** An address or {@code null}. In older sandbox files, a group without an admin has no such record. */
    private static final Item<JsonNode> ADMIN = new Item<>("admin", JsonNode.class);

    private static final Hooks HOOKS = new Hooks("cw4-hooks", /* namesErrors= */ false);

    public MembershipContract() {
        super("membership", "2.0.0", MembershipInstantiate.class, MembershipExecute.class, MembershipQuery.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, MembershipInstantiate message) {
        List<Member> members = sortedAndUnique(message.members());
        saveAdmin(env, env.validIfAny(message.admin()));
        checkFounders(env, members);
        new Weights(env).update(members, List.of());
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, MembershipExecute message) {
        if (message instanceof MembershipExecute.UpdateMembers update) {
            return updateMembers(env, caller, update);
        }
        if (message instanceof MembershipExecute.UpdateAdmin update) {
            requireAdmin(env, caller, update.admin());
            saveAdmin(env, update.admin());
            return Response.action("update_admin")
                    .with("admin", Objects.toString(update.admin(), "None"))
                    .with("sender", caller.address());
        }
        if (message instanceof MembershipExecute.AddHook add) {
            requireAdmin(env, caller, add.addr());
            HOOKS.add(env, add.addr());
            return Response.action("add_hook").with("hook", add.addr()).with("sender", caller.address());
        }
        if (message instanceof MembershipExecute.RemoveHook remove) {
            requireAdmin(env, caller, remove.addr());
            HOOKS.remove(env, remove.addr());
            return Response.action("remove_hook").with("hook", remove.addr()).with("sender", caller.address());
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, MembershipQuery query) {
        Weights weights = new Weights(env);
        if (query instanceof MembershipQuery.Admin) {
            return new MembershipQuery.AdminAddress(admin(env).orElse(null));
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
        ADMIN.save(env, admin == null ? NullNode.getInstance() : Json.tree(admin));
    }

    private static Optional<Address> admin(Env env) {
        return ADMIN.find(env).map(JsonNode::textValue).map(Address::parse);
    }

    /** cw4-group checks the address that a message names before it checks the caller. */
    private static void requireAdmin(Env env, Caller caller, @Nullable Address named) {
        env.validIfAny(named);
        requireAdmin(env, caller);
    }

    private static void requireAdmin(Env env, Caller caller) {
        if (!admin(env).equals(Optional.of(caller.address()))) {
            throw new ContractError("Caller is not admin");
        }
    }

    /** Unlike in an update, cw4-group adds each weight before it checks the address, and words an overflow otherwise. */
    private static void checkFounders(Env env, List<Member> members) {
        BigInteger total = BigInteger.ZERO;
        for (Member member : members) {
            total = total.add(member.weight().toBigInteger());
            if (total.bitLength() > Long.SIZE) {
                throw new ContractError("Cannot Add with given operands");
            }
            env.valid(member.addr());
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
