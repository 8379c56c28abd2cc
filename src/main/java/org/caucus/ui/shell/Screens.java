package org.caucus.ui.shell;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import org.caucus.ui.abstractaccount.AbstractAccountsView;
import org.caucus.ui.abstractaccount.AbstractAccountsViewModel;
import org.caucus.ui.abstractaccount.ModuleChangeView;
import org.caucus.ui.abstractaccount.ModuleChangeViewModel;
import org.caucus.ui.abstractaccount.RegisterView;
import org.caucus.ui.abstractaccount.RegisterViewModel;
import org.caucus.ui.composer.ComposerView;
import org.caucus.ui.composer.ComposerViewModel;
import org.caucus.ui.contacts.ContactsView;
import org.caucus.ui.contacts.ContactsViewModel;
import org.caucus.ui.contracts.ContractForms;
import org.caucus.ui.contracts.ContractsView;
import org.caucus.ui.contracts.ContractsViewModel;
import org.caucus.ui.contracts.ExecuteViewModel;
import org.caucus.ui.contracts.InstantiateViewModel;
import org.caucus.ui.contracts.MigrateViewModel;
import org.caucus.ui.contracts.QueryViewModel;
import org.caucus.ui.contracts.UploadViewModel;
import org.caucus.ui.files.FilesView;
import org.caucus.ui.files.FilesViewModel;
import org.caucus.ui.history.HistoryView;
import org.caucus.ui.history.HistoryViewModel;
import org.caucus.ui.identity.ErrandView;
import org.caucus.ui.identity.ErrandViewModel;
import org.caucus.ui.identity.IdentityView;
import org.caucus.ui.identity.IdentityViewModel;
import org.caucus.ui.identity.PolicyView;
import org.caucus.ui.identity.PolicyViewModel;
import org.caucus.ui.identity.ProofView;
import org.caucus.ui.identity.ProofViewModel;
import org.caucus.ui.interchain.AddInterchainView;
import org.caucus.ui.interchain.AddInterchainViewModel;
import org.caucus.ui.interchain.InterchainView;
import org.caucus.ui.interchain.InterchainViewModel;
import org.caucus.ui.keys.ImportKeyView;
import org.caucus.ui.keys.ImportKeyViewModel;
import org.caucus.ui.keys.KeysView;
import org.caucus.ui.keys.KeysViewModel;
import org.caucus.ui.keys.NewKeyView;
import org.caucus.ui.keys.NewKeyViewModel;
import org.caucus.ui.keys.PasswordView;
import org.caucus.ui.keys.PasswordViewModel;
import org.caucus.ui.keys.RestoreView;
import org.caucus.ui.keys.RestoreViewModel;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.ui.network.NetworkFormView;
import org.caucus.ui.network.NetworkFormViewModel;
import org.caucus.ui.network.NetworkView;
import org.caucus.ui.network.NetworkViewModel;
import org.caucus.ui.newaccount.ImportAccountView;
import org.caucus.ui.newaccount.ImportAccountViewModel;
import org.caucus.ui.newaccount.NewAccountView;
import org.caucus.ui.newaccount.NewAccountViewModel;
import org.caucus.ui.notary.FileForms;
import org.caucus.ui.notary.InfoFormViewModel;
import org.caucus.ui.notary.IssueViewModel;
import org.caucus.ui.notary.NewInvoiceViewModel;
import org.caucus.ui.notary.NotariseViewModel;
import org.caucus.ui.notary.NotaryView;
import org.caucus.ui.notary.NotaryViewModel;
import org.caucus.ui.notary.PresentViewModel;
import org.caucus.ui.notary.RateFormViewModel;
import org.caucus.ui.notary.RouteFormViewModel;
import org.caucus.ui.notary.SetUpForms;
import org.caucus.ui.notary.UpdateInvoiceViewModel;
import org.caucus.ui.overview.OverviewView;
import org.caucus.ui.overview.OverviewViewModel;
import org.caucus.ui.payment.SendView;
import org.caucus.ui.payment.SendViewModel;
import org.caucus.ui.proposals.ProposalsView;
import org.caucus.ui.proposals.ProposalsViewModel;
import org.caucus.ui.settings.SettingsView;
import org.caucus.ui.settings.SettingsViewModel;
import org.caucus.ui.staking.MintViewModel;
import org.caucus.ui.staking.NewCollectionViewModel;
import org.caucus.ui.staking.NftForms;
import org.caucus.ui.staking.NftsView;
import org.caucus.ui.staking.NftsViewModel;
import org.caucus.ui.staking.StakingView;
import org.caucus.ui.staking.StakingViewModel;
import org.caucus.ui.staking.TransferViewModel;
import org.caucus.ui.tba.BoundAccountView;
import org.caucus.ui.tba.BoundAccountViewModel;
import org.caucus.ui.transactions.TransactionsView;
import org.caucus.ui.transactions.TransactionsViewModel;
import org.caucus.ui.trust.NewPinView;
import org.caucus.ui.trust.NewPinViewModel;
import org.caucus.ui.trust.PinsView;
import org.caucus.ui.trust.PinsViewModel;
import org.caucus.ui.welcome.WelcomeView;
import org.caucus.ui.welcome.WelcomeViewModel;

/** Makes the view model and the view of each route. */
final class Screens {

    record Shown(Screen model, Node view) {}

    private Screens() {}

    static Shown at(Route route, Workspace workspace) {
        if (route instanceof Route.Overview overview) {
            return of(
                    new OverviewViewModel(workspace, overview.account()),
                    model -> new AccountFrame(overview, workspace, model, new OverviewView(model)));
        }
        if (route instanceof Route.Proposals proposals) {
            return of(
                    new ProposalsViewModel(workspace, proposals),
                    model -> new AccountFrame(proposals, workspace, model, new ProposalsView(model)));
        }
        if (route instanceof Route.History history) {
            return of(
                    new HistoryViewModel(workspace, history.account()),
                    model -> new AccountFrame(history, workspace, model, new HistoryView(model)));
        }
        if (route instanceof Route.Interchain interchain) {
            return of(
                    new InterchainViewModel(workspace, interchain.account()),
                    model -> new AccountFrame(interchain, workspace, model, new InterchainView(model)));
        }
        if (route instanceof Route.Staking staking) {
            return of(
                    new StakingViewModel(workspace, staking.account()),
                    model -> new AccountFrame(staking, workspace, model, new StakingView(model)));
        }
        if (route instanceof Route.AddInterchain adding) {
            return of(new AddInterchainViewModel(workspace, adding.account()), AddInterchainView::new);
        }
        if (route instanceof Route.NewProposal proposal) {
            return of(new ComposerViewModel(workspace, proposal), ComposerView::new);
        }
        if (route instanceof Route.OnContracts place) {
            return contracts(place, workspace);
        }
        if (route instanceof Route.OnIdentity place) {
            return identity(place, workspace);
        }
        if (route instanceof Route.OnNotary place) {
            return notary(place, workspace);
        }
        if (route instanceof Route.OnFiles place) {
            return files(place, workspace);
        }
        if (route instanceof Route.Send send) {
            return of(new SendViewModel(workspace, send), SendView::new);
        }
        return nfts(route, workspace).orElseGet(() -> fixed((Route.Fixed) route, workspace));
    }

    private static Shown contracts(Route.OnContracts route, Workspace workspace) {
        if (route instanceof Route.Contracts list) {
            return of(new ContractsViewModel(workspace, list), ContractsView::new);
        }
        if (route instanceof Route.Instantiate creation) {
            return of(new InstantiateViewModel(workspace, creation), ContractForms::instantiate);
        }
        if (route instanceof Route.ExecuteContract call) {
            return of(new ExecuteViewModel(workspace, call), ContractForms::execute);
        }
        if (route instanceof Route.QueryContract query) {
            return of(new QueryViewModel(workspace, query), ContractForms::query);
        }
        if (route instanceof Route.MigrateContract migration) {
            return of(new MigrateViewModel(workspace, migration), ContractForms::migrate);
        }
        return of(new UploadViewModel(workspace), ContractForms::upload);
    }

    private static Optional<Shown> nfts(Route route, Workspace workspace) {
        if (route instanceof Route.Nfts nfts) {
            return Optional.of(of(new NftsViewModel(workspace, nfts), NftsView::new));
        }
        if (route instanceof Route.NftAccount bound) {
            return Optional.of(of(new BoundAccountViewModel(workspace, bound), BoundAccountView::new));
        }
        if (route instanceof Route.Mint mint) {
            return Optional.of(of(new MintViewModel(workspace, mint.collection()), NftForms::mint));
        }
        if (route instanceof Route.TransferNfts transfer) {
            return Optional.of(of(new TransferViewModel(workspace, transfer), NftForms::transfer));
        }
        return Optional.empty();
    }

    private static Shown files(Route.OnFiles route, Workspace workspace) {
        if (route instanceof Route.NewPin pin) {
            return of(new NewPinViewModel(workspace, pin), NewPinView::new);
        }
        return route instanceof Route.Files files
                ? of(new FilesViewModel(workspace, files), FilesView::new)
                : of(new PinsViewModel(workspace), PinsView::new);
    }

    private static Shown identity(Route.OnIdentity route, Workspace workspace) {
        if (route instanceof Route.FileErrand errand) {
            return of(new ErrandViewModel(workspace, errand), ErrandView::new);
        }
        if (route instanceof Route.Prove proof) {
            return of(new ProofViewModel(workspace, proof), ProofView::new);
        }
        if (route instanceof Route.EditPolicy policy) {
            return of(new PolicyViewModel(workspace, policy), PolicyView::new);
        }
        return of(new IdentityViewModel(workspace, (Route.Identities) route), IdentityView::new);
    }

    private static Shown notary(Route.OnNotary route, Workspace workspace) {
        if (route instanceof Route.Notary screen) {
            return of(new NotaryViewModel(workspace, screen), NotaryView::new);
        }
        if (route instanceof Route.Notarise file) {
            return of(new NotariseViewModel(workspace, file), FileForms::notarise);
        }
        if (route instanceof Route.UpdateInvoice invoice) {
            return of(new UpdateInvoiceViewModel(workspace, invoice), FileForms::update);
        }
        if (route instanceof Route.EditVerifierRoute edited) {
            return of(new RouteFormViewModel(workspace, edited), SetUpForms::route);
        }
        if (route instanceof Route.EditNotaryInfo edited) {
            return of(new InfoFormViewModel(workspace, edited), SetUpForms::info);
        }
        if (route instanceof Route.SetNotaryRate rate) {
            return of(new RateFormViewModel(workspace, rate), SetUpForms::rate);
        }
        if (route instanceof Route.PresentCredential) {
            return of(new PresentViewModel(workspace), FileForms::presentation);
        }
        return route instanceof Route.NewInvoice
                ? of(new NewInvoiceViewModel(workspace), FileForms::invoice)
                : of(new IssueViewModel(workspace), FileForms::credential);
    }

    private static Shown fixed(Route.Fixed route, Workspace workspace) {
        return switch (route) {
            case HOME, WELCOME -> of(new WelcomeViewModel(workspace), WelcomeView::new);
            case NETWORK -> of(new NetworkViewModel(workspace), NetworkView::new);
            case ADD_NETWORK -> of(NetworkFormViewModel.adding(workspace), NetworkFormView::new);
            case EDIT_NETWORK -> of(NetworkFormViewModel.changing(workspace), NetworkFormView::new);
            case TRANSACTIONS -> of(new TransactionsViewModel(workspace), TransactionsView::new);
            case CONTACTS -> of(new ContactsViewModel(workspace), ContactsView::new);
            case NEW_COLLECTION -> of(new NewCollectionViewModel(workspace), NftForms::newCollection);
            case NEW_ACCOUNT -> of(new NewAccountViewModel(workspace), NewAccountView::new);
            case IMPORT_ACCOUNT -> of(new ImportAccountViewModel(workspace), ImportAccountView::new);
            case KEYS -> of(new KeysViewModel(workspace), KeysView::new);
            case NEW_KEY -> of(new NewKeyViewModel(workspace), NewKeyView::new);
            case IMPORT_KEY -> of(new ImportKeyViewModel(workspace), ImportKeyView::new);
            case CHANGE_PASSWORD -> of(new PasswordViewModel(workspace), PasswordView::new);
            case RESTORE -> of(new RestoreViewModel(workspace), RestoreView::new);
            case ABSTRACT_ACCOUNTS -> of(new AbstractAccountsViewModel(workspace), AbstractAccountsView::new);
            case NEW_ABSTRACT_ACCOUNT -> of(new RegisterViewModel(workspace), RegisterView::new);
            case CHANGE_ABSTRACT_MODULE -> of(new ModuleChangeViewModel(workspace), ModuleChangeView::new);
            case SETTINGS -> of(new SettingsViewModel(workspace), SettingsView::new);
        };
    }

    private static <M extends Screen> Shown of(M model, Function<M, Node> view) {
        return new Shown(model, view.apply(model));
    }
}
