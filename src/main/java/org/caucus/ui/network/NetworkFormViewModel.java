package org.caucus.ui.network;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.RpcAddress;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.profile.ChainRegistry;
import org.caucus.wallet.profile.NetworkDraft;
import org.caucus.wallet.profile.Networks;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** Adds or changes a network. No node is contacted before Connect, and nothing is saved before its answers are shown. */
public final class NetworkFormViewModel extends Screen {

    final Optional<Network> existing;
    final Field<String> name = Field.checked(Networks::checkName);
    final Field<List<URI>> endpoints = new Field<>("", NetworkFormViewModel::endpoints);
    final Field<Optional<String>> prefix = Field.optional("", typed -> typed.toLowerCase(Locale.ROOT));
    final Field<Optional<GasPrice>> gasPrice = Field.optional("", GasPrice::parse);
    final Field<Optional<Decimal>> gasMargin =
            Field.optional("", typed -> Network.checkGasMargin(Decimal.parse(typed)));
    final Field<Optional<Address>> factory = Field.optional("", Address::typed);
    final Field<Optional<Address>> tbaRegistry = Field.optional("", Address::typed);
    final ObjectProperty<KeyStyle> keyStyle = new SimpleObjectProperty<>(KeyStyle.COSMOS);

    /** For an Ethereum-style chain that has its own name for the type. */
    final Field<Optional<KeyStyle>> keyType = Field.optional("", KeyStyle::parse);

    final Map<StockContract, Field<Optional<Uint64>>> codes = new EnumMap<>(StockContract.class);
    final StringProperty imported = new SimpleStringProperty("");
    final ObjectProperty<Optional<Networks.Surveyed>> surveyed = new SimpleObjectProperty<>(Optional.empty());

    private Optional<String> chainId = Optional.empty();
    private List<Token> tokens = List.of();

    private NetworkFormViewModel(Workspace workspace, Optional<Network> existing) {
        super(workspace);
        this.existing = existing;
        Stream.of(StockContract.values()).forEach(contract -> codes.put(contract, Field.optional("", Uint64::parse)));
        existing.map(NetworkDraft::of).ifPresent(this::fill);
        fields().forEach(field -> field.text().addListener((unused, old, edited) -> forgetSurvey()));
        keyStyle.addListener((unused, old, chosen) -> {
            keyType.reset();
            forgetSurvey();
        });
    }

    public static NetworkFormViewModel adding(Workspace workspace) {
        return new NetworkFormViewModel(workspace, Optional.empty());
    }

    public static NetworkFormViewModel changing(Workspace workspace) {
        return new NetworkFormViewModel(workspace, Optional.of(workspace.network()));
    }

    @Override
    public boolean holdsInput() {
        return existing.isEmpty() && !endpoints.isBlank();
    }

    void importChain() {
        workspace
                .dialogs()
                .chooseFileToOpen("Choose a chain.json")
                .ifPresent(file -> activity().read("Reading…", () -> ChainRegistry.readChain(file), draft -> {
                    fill(draft);
                    imported.set(
                            "Filled in for " + SafeText.line(draft.chainId().orElseThrow())
                                    + ". Look at the nodes before you connect: each learns which accounts you read.");
                }));
    }

    void importAssets() {
        workspace
                .dialogs()
                .chooseFileToOpen("Choose an assetlist.json")
                .ifPresent(file -> activity().read("Reading…", () -> ChainRegistry.readAssets(file), named -> {
                    tokens = Stream.concat(named.stream(), tokens.stream()).toList();
                    imported.set("Read the names of " + Phrases.count(named.size(), "token") + ".");
                    forgetSurvey();
                }));
    }

    void next() {
        if (surveyed.get().isPresent()) {
            save(surveyed.get().get().network());
        } else if (Field.allValid(fields().toArray(Field<?>[]::new))) {
            NetworkDraft draft = draft();
            activity().read("Asking the node…", () -> survey(draft), found -> surveyed.set(Optional.of(found)));
        }
    }

    void back() {
        if (surveyed.get().isPresent()) {
            forgetSurvey();
        } else {
            workspace.navigator().go(existing.isPresent() ? Route.Fixed.NETWORK : Route.Fixed.HOME);
        }
    }

    private Networks.Surveyed survey(NetworkDraft draft) {
        Networks networks = workspace.caucus().networks();
        if (existing.isEmpty()) {
            networks.checkNameIsFree(draft.name());
        }
        return networks.survey(draft);
    }

    private void save(Network network) {
        Networks networks = workspace.caucus().networks();
        Runnable store = existing.isPresent()
                ? () -> networks.change(network.name(), old -> network)
                : () -> networks.add(network);
        activity().write("Saving…", store, () -> {
            workspace.navigator().announce("The network " + network.name() + " is saved.");
            workspace.navigator().connect(network.name(), Route.Fixed.NETWORK);
        });
    }

    private NetworkDraft draft() {
        Map<String, Uint64> codeIds =
                new TreeMap<>(existing.map(Network::codeIds).orElse(Map.of()));
        codes.forEach((contract, id) ->
                codeIds.compute(contract.role(), (role, old) -> id.get().orElse(null)));
        return new NetworkDraft(
                name.get(),
                endpoints.get(),
                chainId,
                prefix.get(),
                gasPrice.get(),
                gasMargin.get(),
                tokens,
                factory.get(),
                codeIds,
                tbaRegistry.get(),
                keyType.get().or(() -> Optional.of(keyStyle.get())));
    }

    private void fill(NetworkDraft draft) {
        chainId = draft.chainId();
        tokens = Stream.concat(tokens.stream(), draft.tokens().stream()).toList();
        if (name.text().get().isBlank()) {
            name.text().set(draft.name());
        }
        endpoints.text().set(draft.endpoints().stream().map(URI::toString).collect(joining("\n")));
        draft.prefix().ifPresent(prefix.text()::set);
        draft.keyStyle().ifPresent(style -> {
            boolean named = KeyStyle.NAMED.contains(style);
            keyStyle.set(named ? style : KeyStyle.ETHERMINT);
            keyType.text().set(named ? "" : style.typeUrl());
        });
        draft.gasPrice().map(GasPrice::toString).ifPresent(gasPrice.text()::set);
        draft.gasMargin().map(Decimal::toString).ifPresent(gasMargin.text()::set);
        draft.factory().map(Address::toString).ifPresent(factory.text()::set);
        draft.tbaRegistry().map(Address::toString).ifPresent(tbaRegistry.text()::set);
        codes.forEach((contract, id) -> Optional.ofNullable(draft.codeIds().get(contract.role()))
                .map(Uint64::toString)
                .ifPresent(id.text()::set));
    }

    private void forgetSurvey() {
        activity().cancel();
        surveyed.set(Optional.empty());
    }

    private Stream<Field<?>> fields() {
        return Stream.concat(
                Stream.of(name, endpoints, prefix, gasPrice, gasMargin, factory, tbaRegistry, keyType),
                codes.values().stream());
    }

    private static List<URI> endpoints(String typed) {
        return Stream.of(typed.strip().split("[\\s,]+", -1))
                .map(RpcAddress::parse)
                .distinct()
                .toList();
    }
}
