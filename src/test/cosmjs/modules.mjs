// The samples of messages.mjs for staking, distribution, gov, authz, feegrant and IBC transfer.
import { toUtf8 } from "@cosmjs/encoding";

const coin = { denom: "ucau", amount: "1500000" };
const coins = [{ denom: "uatom", amount: "7" }, coin];
const any = { typeUrl: "/example.Thing", value: toUtf8("thing") };
const asking = { pagination: { key: toUtf8("key"), offset: 2n, limit: 3n, countTotal: true, reverse: true } };
const answering = { pagination: { nextKey: toUtf8("next"), total: 9n } };
const time = (day) => ({ seconds: 1800000000n + 86400n * BigInt(day), nanos: 5 });
const duration = { seconds: 1814400n, nanos: 6 };

const pair = { delegatorAddress: "delegator", validatorAddress: "validator" };
const commissionRates = { rate: "50000000000000000", maxRate: "200000000000000000", maxChangeRate: "10000000000000000" };
const validator = {
  operatorAddress: "validator",
  jailed: true,
  status: 3,
  tokens: "7",
  delegatorShares: "7000000000000000000",
  description: { moniker: "moniker" },
  commission: { commissionRates },
  unbondingIds: [1n, 2n],
};
const params = { unbondingTime: duration, maxValidators: 100, maxEntries: 7, bondDenom: "ucau" };
const delegation = { ...pair, shares: "7000000000000000000" };
const delegationResponse = { delegation, balance: coin };
const entry = { creationHeight: 5n, completionTime: time(1), initialBalance: "8", balance: "7" };
const unbonding = { ...pair, entries: [entry] };
const reward = { validatorAddress: "validator", reward: coins };

const ballot = { proposalId: 3n, voter: "voter" };
const options = [{ option: 1, weight: "0.6" }, { option: 4, weight: "0.4" }];
const deposit = { proposalId: 3n, depositor: "depositor", amount: coins };
const texts = { metadata: "metadata", title: "title", summary: "summary", proposer: "proposer" };
const tally = { yesCount: "1", abstainCount: "2", noCount: "3", noWithVetoCount: "4" };
const proposal = {
  id: 3n,
  messages: [any],
  status: 2,
  finalTallyResult: tally,
  submitTime: time(1),
  depositEndTime: time(2),
  totalDeposit: coins,
  votingStartTime: time(3),
  votingEndTime: time(4),
  ...texts,
  failedReason: "reason",
};
const vote = { ...ballot, options, metadata: "metadata" };
const oldProposal = { proposalId: 3n, content: any, votingEndTime: time(4) };

const parties = { granter: "granter", grantee: "grantee" };
const grant = { authorization: any, expiration: time(1) };
const basic = { spendLimit: coins, expiration: time(1) };
const height = { revisionNumber: 4n, revisionHeight: 1000n };
const [input, output] = ["from", "to"].map((address) => ({ address, coins }));

export const moduleSamples = {
  "cosmos/bank/v1beta1/bank": { Input: input, Output: output },
  "cosmos/bank/v1beta1/tx": { MsgMultiSend: { inputs: [input], outputs: [output] }, MsgMultiSendResponse: {} },
  "cosmos/bank/v1beta1/authz": { SendAuthorization: { spendLimit: coins, allowList: ["one", "two"] } },
  "cosmos/base/v1beta1/coin": { DecCoin: coin },
  "cosmos/staking/v1beta1/tx": {
    MsgDelegate: { ...pair, amount: coin },
    MsgDelegateResponse: {},
    MsgUndelegate: { ...pair, amount: coin },
    MsgUndelegateResponse: { completionTime: time(1), amount: coin },
    MsgBeginRedelegate: { delegatorAddress: "delegator", validatorSrcAddress: "src", validatorDstAddress: "dst", amount: coin },
    MsgBeginRedelegateResponse: { completionTime: time(1) },
    MsgCancelUnbondingDelegation: { ...pair, amount: coin, creationHeight: 5n },
  },
  "cosmos/staking/v1beta1/authz": {
    StakeAuthorization_Validators: { address: ["one", "two"] },
    StakeAuthorization: { maxTokens: coin, allowList: { address: ["one"] }, denyList: { address: ["two"] }, authorizationType: 2 },
  },
  "cosmos/staking/v1beta1/staking": {
    Description: validator.description,
    CommissionRates: commissionRates,
    Commission: validator.commission,
    Validator: validator,
    Params: params,
    Delegation: delegation,
    DelegationResponse: delegationResponse,
    UnbondingDelegationEntry: entry,
    UnbondingDelegation: unbonding,
  },
  "cosmos/staking/v1beta1/query": {
    QueryParamsRequest: {},
    QueryParamsResponse: { params },
    QueryValidatorsRequest: { status: "BOND_STATUS_BONDED", ...asking },
    QueryValidatorsResponse: { validators: [validator], ...answering },
    QueryValidatorRequest: { validatorAddr: "validator" },
    QueryValidatorResponse: { validator },
    QueryDelegationRequest: { delegatorAddr: "delegator", validatorAddr: "validator" },
    QueryDelegationResponse: { delegationResponse },
    QueryDelegatorDelegationsRequest: { delegatorAddr: "delegator", ...asking },
    QueryDelegatorDelegationsResponse: { delegationResponses: [delegationResponse], ...answering },
    QueryDelegatorUnbondingDelegationsRequest: { delegatorAddr: "delegator", ...asking },
    QueryDelegatorUnbondingDelegationsResponse: { unbondingResponses: [unbonding], ...answering },
  },
  "cosmos/distribution/v1beta1/tx": {
    MsgSetWithdrawAddress: { delegatorAddress: "delegator", withdrawAddress: "payee" },
    MsgSetWithdrawAddressResponse: {},
    MsgWithdrawDelegatorReward: pair,
    MsgWithdrawDelegatorRewardResponse: { amount: coins },
    MsgWithdrawValidatorCommission: { validatorAddress: "validator" },
    MsgFundCommunityPool: { amount: coins, depositor: "depositor" },
    MsgFundCommunityPoolResponse: {},
    MsgCommunityPoolSpend: { authority: "authority", recipient: "recipient", amount: coins },
    MsgCommunityPoolSpendResponse: {},
  },
  "cosmos/distribution/v1beta1/distribution": { DelegationDelegatorReward: reward },
  "cosmos/distribution/v1beta1/query": {
    QueryDelegationTotalRewardsRequest: { delegatorAddress: "delegator" },
    QueryDelegationTotalRewardsResponse: { rewards: [reward], total: [coin] },
    QueryDelegatorWithdrawAddressRequest: { delegatorAddress: "delegator" },
    QueryDelegatorWithdrawAddressResponse: { withdrawAddress: "payee" },
    QueryCommunityPoolRequest: {},
    QueryCommunityPoolResponse: { pool: coins },
  },
  "cosmos/gov/v1/gov": { WeightedVoteOption: options[0], TallyResult: tally, Proposal: proposal, Vote: vote },
  "cosmos/gov/v1/tx": {
    MsgVote: { ...ballot, option: 3, metadata: "metadata" },
    MsgVoteResponse: {},
    MsgVoteWeighted: vote,
    MsgVoteWeightedResponse: {},
    MsgDeposit: deposit,
    MsgDepositResponse: {},
    MsgSubmitProposal: { messages: [any], initialDeposit: coins, ...texts, expedited: true },
    MsgSubmitProposalResponse: { proposalId: 3n },
  },
  "cosmos/gov/v1/query": {
    QueryProposalRequest: { proposalId: 3n },
    QueryProposalResponse: { proposal },
    QueryProposalsRequest: { proposalStatus: 2, ...asking },
    QueryProposalsResponse: { proposals: [proposal], ...answering },
    QueryVoteRequest: ballot,
    QueryVoteResponse: { vote },
  },
  "cosmos/gov/v1beta1/gov": { TextProposal: { title: "title", description: "description" }, Proposal: oldProposal },
  "cosmos/gov/v1beta1/tx": {
    MsgVote: { ...ballot, option: 3 },
    MsgVoteResponse: {},
    MsgDeposit: deposit,
    MsgDepositResponse: {},
  },
  "cosmos/gov/v1beta1/query": {
    QueryProposalsRequest: { proposalStatus: 2, ...asking },
    QueryProposalsResponse: { proposals: [oldProposal], ...answering },
  },
  "cosmos/authz/v1beta1/authz": { GenericAuthorization: { msg: "/example.Thing" }, Grant: grant },
  "cosmos/authz/v1beta1/tx": {
    MsgGrant: { ...parties, grant },
    MsgExec: { grantee: "grantee", msgs: [any] },
    MsgRevoke: { ...parties, msgTypeUrl: "/example.Thing" },
  },
  "cosmos/feegrant/v1beta1/feegrant": {
    BasicAllowance: basic,
    PeriodicAllowance: { basic, period: duration, periodSpendLimit: coins, periodCanSpend: [coin], periodReset: time(2) },
    AllowedMsgAllowance: { allowance: any, allowedMessages: ["one", "two"] },
  },
  "cosmos/feegrant/v1beta1/tx": { MsgGrantAllowance: { ...parties, allowance: any }, MsgRevokeAllowance: parties },
  "ibc/core/client/v1/client": { Height: height },
  "ibc/applications/transfer/v1/tx": {
    MsgTransfer: {
      sourcePort: "transfer",
      sourceChannel: "channel-0",
      token: coin,
      sender: "sender",
      receiver: "receiver",
      timeoutHeight: height,
      timeoutTimestamp: 18446744073709551615n,
      memo: "memo",
    },
    MsgTransferResponse: { sequence: 3n },
  },
};
