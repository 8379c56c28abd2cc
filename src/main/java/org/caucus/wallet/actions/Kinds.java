package org.caucus.wallet.actions;

import java.util.List;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.wallet.compliance.Errand;
import org.caucus.wallet.compose.Catalogue;
import org.caucus.wallet.compose.CustomJson;
import org.caucus.wallet.tba.BoundStep;

/** Every kind of action. A feature adds its own to this list, and both fronts then offer it. */
public final class Kinds {

    static final String FUNDS = "Funds";
    static final String ACCOUNT = "This account";
    static final String STAKING = "Staking and governance";
    static final String INTERCHAIN = "Interchain";
    static final String NFTS = "NFTs";
    static final String NFT_ACCOUNTS = "Accounts of NFTs";
    static final String CONTRACTS = "Contracts";
    static final String IDENTITY = "Identity";
    static final String ABSTRACT_ACCOUNTS = "Abstract accounts";

    public static final Catalogue ALL = new Catalogue(List.of(
            new SendCoins(),
            new SendCw20(),
            new BatchPayment(),
            new IbcTransfer(),
            new ChangeMembers(),
            new ChangeSettings(),
            new ChangeWalletAdmins(),
            new ChangeHooks(),
            new Delegate(),
            new Undelegate(),
            new Redelegate(),
            new ClaimRewards(),
            new GovVote(),
            new ExecuteContract(),
            new StoreCode(),
            new InstantiateContract(),
            new MigrateContract(),
            new ChangeContractAdmin(),
            new ClearContractAdmin(),
            new CustomJson(),
            new CreateCollection(),
            new MintNft(),
            new TransferNfts(),
            new StakeNfts(StakeNfts.Step.STAKE),
            new StakeNfts(StakeNfts.Step.UNSTAKE),
            new StakeNfts(StakeNfts.Step.CLAIM),
            new ChangeUnstakingPeriod(),
            new ChangeActiveThreshold(),
            new ChangeStakingHooks(),
            new RescueNfts(),
            new ControlBoundAccount(BoundStep.CREATE),
            new SendBoundCoins(),
            new GiveBoundNft(),
            new ControlBoundAccount(BoundStep.FREEZE),
            new ControlBoundAccount(BoundStep.UNFREEZE),
            new ControlBoundAccount(BoundStep.TAKE_OVER),
            new ControlBoundAccount(BoundStep.RESET),
            new ChangeProxies(),
            new AppointContract(Decree.Directory.ACTOR),
            new AppointContract(Decree.Directory.AUTHENTICATOR),
            new ChangeProxyGas(),
            new ComplianceKind(Errand.SET_UP_ISSUER),
            new ComplianceKind(Errand.ISSUE_VERIFICATION),
            new ComplianceKind(Errand.SUBMIT_PROOF),
            new ComplianceKind(Errand.REVOKE_VERIFICATION),
            new ComplianceKind(Errand.VERIFY_ISSUER),
            new ComplianceKind(Errand.UNVERIFY_ISSUER),
            new ComplianceKind(Errand.CREATE_ISSUER),
            new ComplianceKind(Errand.UPDATE_ISSUER),
            new ComplianceKind(Errand.REMOVE_ISSUER),
            new ComplianceKind(Errand.ADD_OPERATOR),
            new ComplianceKind(Errand.REMOVE_OPERATOR),
            new AskHost(),
            new ReopenChannel(),
            new CloseChannel()));

    private Kinds() {}
}
