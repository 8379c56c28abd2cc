// A member who uses CosmJS on a real chain, for the Java tests to call. It prints one JSON value.
//
//   node member.mjs RPC address
//   node member.mjs RPC execute CONTRACT MESSAGE
//   node member.mjs RPC create GROUP_CODE MULTISIG_CODE MEMBER...    a cw3-flex that any two of the members command
import { SigningCosmWasmClient } from "@cosmjs/cosmwasm";
import { sha256 } from "@cosmjs/crypto";
import { toUtf8 } from "@cosmjs/encoding";
import { DirectSecp256k1Wallet } from "@cosmjs/proto-signing";
import { GasPrice } from "@cosmjs/stargate";

const GAS_MARGIN = 2;

const [rpc, command, ...rest] = process.argv.slice(2);
const signer = await DirectSecp256k1Wallet.fromKey(sha256(toUtf8("cosmjs member")), "wasm");
const [{ address }] = await signer.getAccounts();
const options = { gasPrice: GasPrice.fromString("0.025ustake"), broadcastPollIntervalMs: 100 };
const client = await SigningCosmWasmClient.connectWithSigner(rpc, signer, options);

async function execute(contract, message) {
  const { transactionHash } = await client.execute(address, contract, JSON.parse(message), GAS_MARGIN);
  return transactionHash;
}

async function instantiate(codeId, label, message) {
  const { contractAddress } = await client.instantiate(address, Number(codeId), message, label, GAS_MARGIN);
  return contractAddress;
}

async function create(groupCode, multisigCode, ...members) {
  const group = await instantiate(groupCode, "group", {
    admin: address,
    members: members.map((addr) => ({ addr, weight: 1 })),
  });
  const multisig = await instantiate(multisigCode, "multisig", {
    group_addr: group,
    threshold: { absolute_count: { weight: 2 } },
    max_voting_period: { time: 604800 },
  });
  await client.execute(address, group, { update_admin: { admin: multisig } }, GAS_MARGIN);
  return { group, multisig };
}

const commands = { address: () => address, execute, create };
console.log(JSON.stringify(await commands[command](...rest)));
client.disconnect();
