package org.caucus.ui.mvvm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.FeeSchedule;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compliance.Filing;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.nft.NftCollection;
import org.caucus.wallet.notary.Asset;
import org.caucus.wallet.notary.Info;
import org.caucus.wallet.notary.LiveRoute;
import org.caucus.wallet.proof.Pins;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.schema.Addressee;

/** A place in the window. Screens go to each other by these, and so need not know each other. */
public sealed interface Route {

    /** The places that need nothing more to say which. */
    enum Fixed implements Route {
        /** The first account, or the welcome while there is none. */
        HOME,
        WELCOME,
        NETWORK,
        ADD_NETWORK,
        EDIT_NETWORK,
        TRANSACTIONS,
        CONTACTS,
        NEW_COLLECTION,
        NEW_ACCOUNT,
        IMPORT_ACCOUNT,
        KEYS,
        NEW_KEY,
        IMPORT_KEY,
        CHANGE_PASSWORD,
        RESTORE,
        ABSTRACT_ACCOUNTS,
        NEW_ABSTRACT_ACCOUNT,
        CHANGE_ABSTRACT_MODULE,
        SETTINGS
    }

    sealed interface InAccount extends Route {
        Account account();
    }

    record Overview(Account account) implements InAccount {}

    record Proposals(Account account, Optional<Uint64> selected) implements InAccount {}

    record History(Account account) implements InAccount {}

    record Staking(Account account) implements InAccount {}

    record Interchain(Account account) implements InAccount {}

    record AddInterchain(Account account) implements InAccount {}

    /**
     * The composer.
     *
     * @param start a proposal that was written elsewhere
     * @param begun forms that another screen has begun to fill in
     */
    record NewProposal(Account account, Optional<Draft> start, Optional<Composition> begun) implements InAccount {
        public NewProposal(Account account, Optional<Draft> start) {
            this(account, start, Optional.empty());
        }

        public NewProposal(Account account) {
            this(account, Optional.empty());
        }
    }

    /** The Contracts screen and its forms. */
    sealed interface OnContracts extends Route {}

    /** The list, open at a code or a contract, or else at the newest code. */
    record Contracts(Optional<Addressee> opened) implements OnContracts {}

    record UploadCode() implements OnContracts {}

    record Instantiate(Uint64 codeId) implements OnContracts {}

    record ExecuteContract(Address contract) implements OnContracts {}

    record QueryContract(Address contract) implements OnContracts {}

    record MigrateContract(Address contract) implements OnContracts {}

    /** The Identity screen and its forms. */
    sealed interface OnIdentity extends Route {}

    enum IdentityTab {
        LOOK_UP,
        ISSUERS,
        OPERATORS,
        POLICIES
    }

    record Identities(IdentityTab tab, Optional<Address> sought) implements OnIdentity {
        public Identities(IdentityTab tab) {
            this(tab, Optional.empty());
        }
    }

    /**
     * A change to the compliance module, with what is known of it already.
     *
     * @param holder the address whose look-up it comes from
     */
    record FileErrand(Filing filing, Optional<Address> holder) implements OnIdentity {
        public FileErrand(Filing filing) {
            this(filing, Optional.empty());
        }
    }

    record Prove(Address issuer) implements OnIdentity {}

    record EditPolicy(Account account) implements OnIdentity {}

    /** The Notary screen and its forms. */
    sealed interface OnNotary extends Route {}

    /** The screen, with an asset or a file to check at once. */
    record Notary(Optional<AssetId> shown, Optional<Path> file) implements OnNotary {

        public Notary(Optional<AssetId> shown) {
            this(shown, Optional.empty());
        }
    }

    record Notarise(Path file) implements OnNotary {}

    record NewInvoice() implements OnNotary {}

    record UpdateInvoice(Asset asset) implements OnNotary {}

    record IssueCredential() implements OnNotary {}

    record PresentCredential() implements OnNotary {}

    record SetNotaryRate(Address authority, FeeSchedule today) implements OnNotary {}

    record EditVerifierRoute(Optional<LiveRoute> route) implements OnNotary {}

    record EditNotaryInfo(Optional<Info> info) implements OnNotary {}

    /** The Files screen and those that it leads to. What they show may be of any chain. */
    sealed interface OnFiles extends Route {}

    /**
     * Files to read, which may be none.
     *
     * @param unsaved those that came or go as QR codes, and are on no disk
     */
    record Files(List<Path> files, List<CaucusFile> unsaved) implements OnFiles {

        public Files(List<Path> files) {
            this(files, List.of());
        }

        public static Files holding(CaucusFile unsaved) {
            return new Files(List.of(), List.of(unsaved));
        }
    }

    record Pinned() implements OnFiles {}

    /** A validator set to compare, and where to go afterwards. */
    record NewPin(Pins.Offer offer, Route origin) implements OnFiles {}

    /** A payment from one of the user's keys. */
    record Send(Identity sender, Optional<Address> recipient) implements Route {}

    /** The NFTs page, which chooses a collection and a holder where none is given. */
    record Nfts(Optional<String> collection, Optional<Holder> holder) implements Route {
        public Nfts() {
            this(Optional.empty(), Optional.empty());
        }
    }

    /** The account of an NFT, opened from the gallery of one of its holders. */
    record NftAccount(TokenInfo token, Holder holder) implements Route {}

    record Mint(NftCollection collection) implements Route {}

    record TransferNfts(Identity owner, String collection, List<String> ids) implements Route {}
}
