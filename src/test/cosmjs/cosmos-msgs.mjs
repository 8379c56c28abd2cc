// Each CosmosMsg that has a protobuf form, next to that form as cosmjs-types encodes it.
import { toBase64, toBech32, toUtf8 } from "@cosmjs/encoding";

const sender = toBech32("host", new Uint8Array(32).fill(7));
const coin = { denom: "uhost", amount: "340282366920938463463374607431768211455" };
const coins = [{ denom: "uatom", amount: "7" }, coin];
const msg = toUtf8('{"ping":{}}');
const salt = toUtf8("salt");
const stake = { delegatorAddress: sender, validatorAddress: "validator" };
const transfer = { channel_id: "channel-0", to_address: "to", amount: coin };
const transferred = { sourcePort: "transfer", sourceChannel: "channel-0", token: coin, sender, receiver: "to" };
const creation = { code_id: 4, msg: toBase64(msg), funds: coins, label: "label" };
const created = { sender, codeId: 4n, msg, funds: coins, label: "label" };
const optionNumbers = { yes: 1, abstain: 2, no: 3, no_with_veto: 4 };

const rows = [
  ["bank.send", { to_address: "to", amount: coins }, "cosmos.bank.v1beta1.MsgSend", { fromAddress: sender, toAddress: "to", amount: coins }],
  ["staking.delegate", { validator: "validator", amount: coin }, "cosmos.staking.v1beta1.MsgDelegate", { ...stake, amount: coin }],
  ["staking.undelegate", { validator: "validator", amount: coin }, "cosmos.staking.v1beta1.MsgUndelegate", { ...stake, amount: coin }],
  [
    "staking.redelegate",
    { src_validator: "src", dst_validator: "dst", amount: coin },
    "cosmos.staking.v1beta1.MsgBeginRedelegate",
    { delegatorAddress: sender, validatorSrcAddress: "src", validatorDstAddress: "dst", amount: coin },
  ],
  [
    "distribution.set_withdraw_address",
    { address: "payee" },
    "cosmos.distribution.v1beta1.MsgSetWithdrawAddress",
    { delegatorAddress: sender, withdrawAddress: "payee" },
  ],
  ["distribution.withdraw_delegator_reward", { validator: "validator" }, "cosmos.distribution.v1beta1.MsgWithdrawDelegatorReward", stake],
  ["distribution.fund_community_pool", { amount: coins }, "cosmos.distribution.v1beta1.MsgFundCommunityPool", { amount: coins, depositor: sender }],
  ...Object.entries(optionNumbers).flatMap(([name, option]) =>
    ["vote", "option"].map((field) => [
      "gov.vote",
      { proposal_id: 3, [field]: name },
      "cosmos.gov.v1beta1.MsgVote",
      { proposalId: 3n, voter: sender, option },
    ]),
  ),
  [
    "gov.vote_weighted",
    { proposal_id: 3, options: [{ option: "no", weight: "0.75" }, { option: "abstain", weight: "0.25" }] },
    "cosmos.gov.v1.MsgVoteWeighted",
    { proposalId: 3n, voter: sender, options: [{ option: 3, weight: "0.75" }, { option: 2, weight: "0.25" }] },
  ],
  [
    "ibc.transfer",
    { ...transfer, timeout: { block: null, timestamp: "18446744073709551615" }, memo: "memo" },
    "ibc.applications.transfer.v1.MsgTransfer",
    { ...transferred, timeoutTimestamp: 18446744073709551615n, memo: "memo" },
  ],
  [
    "ibc.transfer",
    { ...transfer, timeout: { block: { revision: 4, height: 1000 }, timestamp: null } },
    "ibc.applications.transfer.v1.MsgTransfer",
    { ...transferred, timeoutHeight: { revisionNumber: 4n, revisionHeight: 1000n } },
  ],
  [
    "wasm.execute",
    { contract_addr: "contract", msg: toBase64(msg), funds: coins },
    "cosmwasm.wasm.v1.MsgExecuteContract",
    { sender, contract: "contract", msg, funds: coins },
  ],
  ["wasm.instantiate", { ...creation, admin: "admin" }, "cosmwasm.wasm.v1.MsgInstantiateContract", { ...created, admin: "admin" }],
  ["wasm.instantiate", { ...creation, admin: null }, "cosmwasm.wasm.v1.MsgInstantiateContract", created],
  [
    "wasm.instantiate2",
    { ...creation, admin: "admin", salt: toBase64(salt) },
    "cosmwasm.wasm.v1.MsgInstantiateContract2",
    { ...created, admin: "admin", salt },
  ],
  [
    "wasm.migrate",
    { contract_addr: "contract", new_code_id: 5, msg: toBase64(msg) },
    "cosmwasm.wasm.v1.MsgMigrateContract",
    { sender, contract: "contract", codeId: 5n, msg },
  ],
  [
    "wasm.update_admin",
    { contract_addr: "contract", admin: "admin" },
    "cosmwasm.wasm.v1.MsgUpdateAdmin",
    { sender, newAdmin: "admin", contract: "contract" },
  ],
  ["wasm.clear_admin", { contract_addr: "contract" }, "cosmwasm.wasm.v1.MsgClearAdmin", { sender, contract: "contract" }],
];

async function vector([variant, json, type, fields]) {
  const [group, name] = variant.split(".");
  const path = type.split(".");
  const codecs = await import(`cosmjs-types/${path.slice(0, -1).join("/")}/tx`);
  const codec = codecs[path.at(-1)];
  // Unlike fromPartial, this leaves out a nested message that is not given.
  const bytes = codec.encode({ ...codec.fromPartial(fields), timeoutHeight: fields.timeoutHeight }).finish();
  return { sender, message: { [group]: { [name]: json } }, typeUrl: codec.typeUrl, bytes };
}

export const cosmosMsgVectors = () => Promise.all(rows.map(vector));
