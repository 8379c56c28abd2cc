// Samples of the IBC messages that Caucus declares, by the file of cosmjs-types that encodes them.
import { toUtf8 } from "@cosmjs/encoding";

const any = { typeUrl: "/example.Thing", value: toUtf8("thing") };
const asking = { pagination: { key: toUtf8("key"), offset: 2n, limit: 3n, countTotal: true, reverse: true } };
const answering = { pagination: { nextKey: toUtf8("next"), total: 4n } };
const end = { portId: "port", channelId: "channel-1" };
const signed = { ...end, signer: "signer" };
const counterparty = { portId: "icahost", channelId: "channel-2" };
const channel = { state: 3, ordering: 2, counterparty, connectionHops: ["connection-0"], version: "version" };
const commitment = { ...end, sequence: 5n, data: toUtf8("hash") };
const packet = {
  sequence: 5n,
  sourcePort: "port",
  sourceChannel: "channel-1",
  destinationPort: "icahost",
  destinationChannel: "channel-2",
  data: toUtf8("data"),
  timeoutHeight: { revisionNumber: 4n, revisionHeight: 1000n },
  timeoutTimestamp: 18446744073709551615n,
};
const relayed = { packet, signer: "signer" };
const opened = { channelId: "channel-1", version: "version" };
const farEnd = { clientId: "07-tendermint-1", connectionId: "connection-7" };
const connection = { clientId: "07-tendermint-0", state: 3, counterparty: farEnd };
const params = { hostEnabled: true, allowMessages: ["one", "two"] };
const request = { path: "path", data: toUtf8("data") };
const baseAccount = { address: "address", pubKey: any, accountNumber: 3n, sequence: 4n };

export const ibcSamples = {
  "cosmwasm/wasm/v1/ibc": { MsgIBCSendResponse: { sequence: 5n } },
  "ibc/core/client/v1/query": {
    QueryClientStateRequest: { clientId: "07-tendermint-0" },
    QueryClientStateResponse: { clientState: any },
  },
  "ibc/lightclients/tendermint/v1/tendermint": { ClientState: { chainId: "chain" } },
  "ibc/core/connection/v1/connection": { Counterparty: farEnd, ConnectionEnd: connection },
  "ibc/core/connection/v1/query": {
    QueryConnectionRequest: { connectionId: "connection-0" },
    QueryConnectionResponse: { connection },
  },
  "ibc/core/channel/v1/channel": {
    Counterparty: counterparty,
    Channel: channel,
    IdentifiedChannel: { ...channel, ...end },
    PacketState: commitment,
    Packet: packet,
  },
  "ibc/core/channel/v1/query": {
    QueryChannelRequest: end,
    QueryChannelResponse: { channel },
    QueryConnectionChannelsRequest: { connection: "connection-0", ...asking },
    QueryConnectionChannelsResponse: { channels: [{ ...channel, ...end }], ...answering },
    QueryPacketCommitmentsRequest: { ...end, ...asking },
    QueryPacketCommitmentsResponse: { commitments: [commitment], ...answering },
  },
  "ibc/core/channel/v1/tx": {
    MsgChannelOpenInit: { portId: "port", channel, signer: "signer" },
    MsgChannelOpenInitResponse: opened,
    MsgChannelOpenTry: { portId: "port", channel, counterpartyVersion: "offered", signer: "signer" },
    MsgChannelOpenTryResponse: opened,
    MsgChannelOpenAck: { ...signed, counterpartyChannelId: "channel-2", counterpartyVersion: "agreed" },
    MsgChannelOpenAckResponse: {},
    MsgChannelOpenConfirm: signed,
    MsgChannelOpenConfirmResponse: {},
    MsgChannelCloseInit: signed,
    MsgChannelCloseInitResponse: {},
    MsgChannelCloseConfirm: signed,
    MsgChannelCloseConfirmResponse: {},
    MsgRecvPacket: relayed,
    MsgRecvPacketResponse: { result: 2 },
    MsgAcknowledgement: { ...relayed, acknowledgement: toUtf8("answer") },
    MsgAcknowledgementResponse: { result: 2 },
    MsgTimeout: relayed,
    MsgTimeoutResponse: { result: 2 },
    MsgTimeoutOnClose: relayed,
    MsgTimeoutOnCloseResponse: { result: 2 },
  },
  "ibc/applications/interchain_accounts/v1/packet": { CosmosTx: { messages: [any, any] } },
  "ibc/applications/interchain_accounts/v1/account": { InterchainAccount: { baseAccount, accountOwner: "port" } },
  "ibc/applications/interchain_accounts/host/v1/host": { Params: params, QueryRequest: request },
  "ibc/applications/interchain_accounts/host/v1/query": { QueryParamsRequest: {}, QueryParamsResponse: { params } },
  "ibc/applications/interchain_accounts/host/v1/tx": {
    MsgModuleQuerySafe: { signer: "signer", requests: [request] },
    MsgModuleQuerySafeResponse: { height: 9n, responses: [toUtf8("one"), toUtf8("two")] },
  },
};
