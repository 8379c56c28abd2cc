// A sample of each protobuf message that Caucus declares, with every declared field set, encoded by cosmjs-types.
import { toHex, toUtf8 } from "@cosmjs/encoding";
import { Tx } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { ibcSamples } from "./ibc.mjs";
import { moduleSamples } from "./modules.mjs";

const coin = { denom: "ucau", amount: "1500000" };
const coins = [{ denom: "uatom", amount: "7" }, coin];
const any = { typeUrl: "/example.Thing", value: toUtf8("thing") };
const pageRequest = { key: toUtf8("key"), offset: 2n, limit: 3n, countTotal: true, reverse: true };
const pageResponse = { nextKey: toUtf8("next"), total: 18446744073709551615n };
const attribute = { key: "action", value: "vote ✓", index: true };
const event = { type: "wasm", attributes: [attribute] };
const gasInfo = { gasWanted: 200000n, gasUsed: 123456n };
const result = { data: toUtf8("data"), log: "log", events: [event], msgResponses: [any] };
const modeInfo = { single: { mode: 1 } };
const signerInfo = { publicKey: any, modeInfo, sequence: 9n };
const fee = { amount: coins, gasLimit: 200000n, payer: "payer", granter: "granter" };
const parts = { bodyBytes: toUtf8("body"), authInfoBytes: toUtf8("auth") };
const call = { sender: "sender", contract: "contract", msg: toUtf8("{}") };
const creation = { sender: "sender", admin: "admin", codeId: 4n, label: "label", msg: toUtf8("{}"), funds: coins };
const created = { address: "address", data: toUtf8("data") };
const data = { data: toUtf8("data") };
const access = { permission: 4, addresses: ["one", "two"] };
const position = { blockHeight: 5n, txIndex: 6n };
const contractInfo = { codeId: 4n, creator: "creator", admin: "admin", label: "label", created: position, ibcPortId: "port" };
const codeInfo = { codeId: 4n, creator: "creator", dataHash: toUtf8("hash"), instantiatePermission: access };
const stateRequest = { address: "address", queryData: toUtf8("query") };
const model = { key: toUtf8("key"), value: toUtf8("value") };

const unit = { denom: "cau", exponent: 6, aliases: ["alias"] };
const metadata = { description: "text", denomUnits: [unit], base: "ucau", display: "cau", name: "name", symbol: "CAU", uri: "uri", uriHash: "hash" };
const hop = { portId: "transfer", channelId: "channel-0" };
const ibcDenom = { base: "uatom", trace: [hop] };

const samplesByFile = {
  "cosmos/bank/v1beta1/bank": { DenomUnit: unit, Metadata: metadata },
  "cosmos/base/node/v1beta1/query": { ConfigRequest: {}, ConfigResponse: { minimumGasPrice: "0.025ucau" } },
  "cosmos/upgrade/v1beta1/upgrade": { ModuleVersion: { name: "bank" } },
  "cosmos/upgrade/v1beta1/query": {
    QueryModuleVersionsRequest: {},
    QueryModuleVersionsResponse: { moduleVersions: [{ name: "bank" }] },
  },
  "ibc/applications/transfer/v1/denomtrace": { DenomTrace: { path: "transfer/channel-0", baseDenom: "uatom" } },
  "ibc/applications/transfer/v1/token": { Hop: hop, Denom: ibcDenom },
  "ibc/applications/transfer/v1/query": {
    QueryDenomsRequest: { pagination: pageRequest },
    QueryDenomsResponse: { denoms: [ibcDenom], pagination: pageResponse },
  },
  "cosmos/base/v1beta1/coin": { Coin: coin },
  "cosmos/base/query/v1beta1/pagination": { PageRequest: pageRequest, PageResponse: pageResponse },
  "cosmos/base/abci/v1beta1/abci": { GasInfo: gasInfo, Result: result, TxMsgData: { msgResponses: [any] } },
  "cosmos/crypto/secp256k1/keys": { PubKey: { key: toUtf8("key") } },
  "cosmos/auth/v1beta1/auth": { BaseAccount: { address: "address", pubKey: any, accountNumber: 3n, sequence: 4n } },
  "cosmos/auth/v1beta1/query": {
    QueryAccountRequest: { address: "address" },
    QueryAccountResponse: { account: any },
    Bech32PrefixRequest: {},
    Bech32PrefixResponse: { bech32Prefix: "caucus" },
  },
  "cosmos/bank/v1beta1/tx": { MsgSend: { fromAddress: "from", toAddress: "to", amount: coins }, MsgSendResponse: {} },
  "cosmos/bank/v1beta1/query": {
    QueryBalanceRequest: { address: "address", denom: "ucau" },
    QueryBalanceResponse: { balance: coin },
    QueryAllBalancesRequest: { address: "address", pagination: pageRequest },
    QueryAllBalancesResponse: { balances: coins, pagination: pageResponse },
    QueryDenomMetadataRequest: { denom: "ucau" },
    QueryDenomMetadataResponse: { metadata },
    QueryDenomsMetadataRequest: { pagination: pageRequest },
    QueryDenomsMetadataResponse: { metadatas: [metadata], pagination: pageResponse },
    QuerySupplyOfRequest: { denom: "ucau" },
    QuerySupplyOfResponse: { amount: coin },
  },
  "cosmos/tx/v1beta1/tx": {
    TxRaw: { ...parts, signatures: [toUtf8("one"), toUtf8("two")] },
    SignDoc: { ...parts, chainId: "chain", accountNumber: 3n },
    TxBody: {
      messages: [any],
      memo: "memo",
      timeoutHeight: 77n,
      extensionOptions: [any],
      nonCriticalExtensionOptions: [any, any],
    },
    AuthInfo: { signerInfos: [signerInfo], fee },
    SignerInfo: signerInfo,
    ModeInfo: modeInfo,
    ModeInfo_Single: { mode: 127 },
    Fee: fee,
  },
  "cosmos/tx/v1beta1/service": {
    SimulateRequest: { tx: { signatures: [toUtf8("one")] }, txBytes: toUtf8("bytes") },
    SimulateResponse: { gasInfo, result },
  },
  "cosmwasm/wasm/v1/tx": {
    MsgStoreCode: { sender: "sender", wasmByteCode: toUtf8("code") },
    MsgStoreCodeResponse: { codeId: 7n, checksum: toUtf8("checksum") },
    MsgInstantiateContract: creation,
    MsgInstantiateContractResponse: created,
    MsgInstantiateContract2: { ...creation, salt: toUtf8("salt"), fixMsg: true },
    MsgInstantiateContract2Response: created,
    MsgExecuteContract: { ...call, funds: coins },
    MsgExecuteContractResponse: data,
    MsgMigrateContract: { ...call, codeId: 4n },
    MsgMigrateContractResponse: data,
    MsgUpdateAdmin: { sender: "sender", newAdmin: "admin", contract: "contract" },
    MsgUpdateAdminResponse: {},
    MsgClearAdmin: { sender: "sender", contract: "contract" },
    MsgClearAdminResponse: {},
  },
  "cosmwasm/wasm/v1/types": { AccessConfig: access, AbsoluteTxPosition: position, ContractInfo: contractInfo, Model: model },
  "cosmwasm/wasm/v1/query": {
    CodeInfoResponse: codeInfo,
    QueryContractInfoRequest: { address: "address" },
    QueryContractInfoResponse: { address: "address", contractInfo },
    QueryContractsByCodeRequest: { codeId: 4n, pagination: pageRequest },
    QueryContractsByCodeResponse: { contracts: ["one", "two"], pagination: pageResponse },
    QueryAllContractStateRequest: { address: "address", pagination: pageRequest },
    QueryAllContractStateResponse: { models: [model], pagination: pageResponse },
    QueryRawContractStateRequest: stateRequest,
    QueryRawContractStateResponse: data,
    QuerySmartContractStateRequest: stateRequest,
    QuerySmartContractStateResponse: data,
    QueryCodeRequest: { codeId: 4n },
    QueryCodeResponse: { codeInfo, ...data },
    QueryCodesRequest: { pagination: pageRequest },
    QueryCodesResponse: { codeInfos: [codeInfo], pagination: pageResponse },
  },
  "tendermint/abci/types": {
    Event: event,
    EventAttribute: attribute,
    ExecTxResult: { code: 5, ...data, log: "log", ...gasInfo, events: [event], codespace: "wasm" },
  },
};

export async function messageVectors() {
  const vectors = [];
  for (const [file, samples] of [samplesByFile, moduleSamples, ibcSamples].flatMap(Object.entries)) {
    const codecs = await import(`cosmjs-types/${file}`);
    for (const [name, fields] of Object.entries(samples)) {
      const codec = codecs[name];
      const bytes = toHex(codec.encode(withoutUnsampled(codec.fromPartial(fields), fields)).finish());
      const type = `${codecs.protobufPackage}.${name.replace("_", ".")}`;
      vectors.push({ type, fields: declared(fields), bytes });
    }
  }
  return vectors;
}

export async function enumVectors() {
  const vectors = [];
  for (const file of new Set([samplesByFile, moduleSamples, ibcSamples].flatMap(Object.keys))) {
    const codecs = await import(`cosmjs-types/${file}`);
    for (const [name, members] of Object.entries(codecs).filter(([, value]) => value?.UNRECOGNIZED === -1)) {
      const numbers = Object.fromEntries(Object.entries(members).filter(([, number]) => number >= 0));
      vectors.push({ type: `${codecs.protobufPackage}.${name}`, numbers });
    }
  }
  return vectors;
}

// fromPartial fills in some nested messages, such as a validator's times, which Caucus does not declare.
function withoutUnsampled(message, sample) {
  for (const [name, value] of Object.entries(message)) {
    if (value?.constructor === Object || Array.isArray(value)) {
      const isUnsampled = sample[name] === undefined && !Array.isArray(value);
      message[name] = isUnsampled ? undefined : withoutUnsampled(value, sample[name] ?? []);
    }
  }
  return message;
}

// Caucus declares SimulateRequest.tx as the bytes of the message rather than as the message.
function declared(fields) {
  return fields.tx ? { ...fields, tx: Tx.encode(Tx.fromPartial(fields.tx)).finish() } : fields;
}
