// Plays a 2-of-3 payment against `bin/caucus serve` with CosmJS, while the command line shares the same home.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { CosmWasmClient, SigningCosmWasmClient, instantiate2Address } from "@cosmjs/cosmwasm";
import { sha256 } from "@cosmjs/crypto";
import { fromHex, fromUtf8, toHex, toUtf8 } from "@cosmjs/encoding";
import { DirectSecp256k1Wallet, coin, coins, decodeTxRaw } from "@cosmjs/proto-signing";
import { GasPrice } from "@cosmjs/stargate";
import { Comet38Client, connectComet } from "@cosmjs/tendermint-rpc";

const launcher = fileURLToPath(new URL("../../../bin/caucus", import.meta.url));
const home = mkdtempSync(join(tmpdir(), "caucus-cosmjs-"));
const inHome = ["--home", home, "--json"];

async function caucus(...args) {
  const { stdout } = await promisify(execFile)(launcher, [...args, ...inHome]);
  return JSON.parse(stdout);
}

/** The server prints one JSON value once it listens. */
async function announcement(server) {
  let text = "";
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    text += chunk;
    if (text.trimEnd().endsWith("}")) {
      return JSON.parse(text);
    }
  }
  throw new Error("The server ended before it listened.");
}

async function member(rpc, name) {
  const signer = await DirectSecp256k1Wallet.fromKey(sha256(toUtf8(name)), "caucus");
  const [{ address }] = await signer.getAccounts();
  const options = { gasPrice: GasPrice.fromString("0.025ucau"), broadcastPollIntervalMs: 20 };
  const client = await SigningCosmWasmClient.connectWithSigner(rpc, signer, options);
  const execute = (contract, message, funds) => client.execute(address, contract, message, "auto", "", funds);
  return { address, client, execute };
}

function attributesOf(result, contract) {
  const event = result.events.find(({ type, attributes }) => type === "wasm" && attributes[0].value === contract);
  return Object.fromEntries(event.attributes.map(({ key, value }) => [key, value]));
}

async function createAccount(reader, network, members) {
  const order = {
    instantiate_multisig_msg: {
      members: members.map(({ address }) => ({ addr: address, weight: 1 })),
      threshold: { absolute_count: { weight: 2 } },
      max_voting_period: { time: 604800 },
      revoting: false,
      automatic_execution: false,
      open_proposal_submission: false,
    },
    channel_open_init_options: { connection_id: "connection-0", counterparty_connection_id: "connection-0" },
    salt: "cosmjs",
    ica_chain_id: "caucus-host",
  };
  const [creator] = members;
  await creator.execute(network.factory, { create_multisig: order }, coins(5_000_000, "ucau"));

  const [account] = await reader.queryContractSmart(network.factory, { query_multisig_by_creator: creator.address });
  const { checksum } = await reader.getCodeDetails(network.code_ids.wallet);
  const predicted = instantiate2Address(fromHex(checksum), network.factory, toUtf8(order.salt), "caucus");
  assert.equal(account.wallet_addr, predicted);
  assert.equal((await reader.getContract(account.vote)).admin, account.wallet_addr);
  assert.deepEqual(await reader.getContracts(network.code_ids.vote), [account.vote]);
  assert.equal((await reader.getCodes()).length, Object.keys(network.code_ids).length);
  const version = await reader.queryContractRaw(account.vote, toUtf8("contract_info"));
  assert.equal(JSON.parse(fromUtf8(version)).contract, "caucus:vote");
  return account;
}

async function pay(reader, account, [first, second, third], recipient) {
  const msgs = [{ bank: { send: { to_address: recipient, amount: coins(1_500_000, "ucau") } } }];
  const execute = { execute: { proposal_id: 1 } };

  const proposed = await first.execute(account.vote, { propose: { title: "Pay the auditor", description: "", msgs } });
  assert.equal(attributesOf(proposed, account.vote).status, "Open");
  await assert.rejects(first.execute(account.vote, execute), /Proposal must have passed/);
  const voted = await second.execute(account.vote, { vote: { proposal_id: 1, vote: "yes" } });
  assert.equal(attributesOf(voted, account.vote).status, "Passed");
  const executed = await third.execute(account.vote, execute);
  const fixedFee = { amount: coins(25_000, "ucau"), gas: "1000000" };
  const again = third.client.execute(third.address, account.vote, execute, fixedFee);
  await assert.rejects(again, /Code: 5;.*must have passed/);

  assert.deepEqual(await reader.getBalance(recipient, "ucau"), coin(1_500_000, "ucau"));
  assert.deepEqual(await reader.getBalance(account.wallet_addr, "ucau"), coin(3_500_000, "ucau"));
  assert.equal((await reader.getSequence(third.address)).sequence, 2);
  const proposal = await reader.queryContractSmart(account.vote, { proposal: { proposal_id: 1 } });
  assert.equal(proposal.status, "executed");
  assert.deepEqual(proposal.msgs, msgs);
  return [proposed, voted, executed];
}

async function readHistory(rpc, reader, account, results, recipient) {
  const hashes = (found) => found.map(({ hash }) => hash);
  const executed = results.at(-1);
  const ofProposal = await reader.searchTx(`wasm._contract_address='${account.vote}' AND wasm.proposal_id='1'`);
  assert.deepEqual(hashes(ofProposal), results.map(({ transactionHash }) => transactionHash));
  const received = await reader.searchTx([{ key: "transfer.recipient", value: recipient }]);
  assert.deepEqual(hashes(received), [executed.transactionHash]);

  const indexed = await reader.getTx(executed.transactionHash);
  assert.equal(indexed.msgResponses[0].typeUrl, "/cosmwasm.wasm.v1.MsgExecuteContractResponse");
  assert.equal(decodeTxRaw(indexed.tx).body.messages[0].typeUrl, "/cosmwasm.wasm.v1.MsgExecuteContract");
  assert.equal(await reader.getTx("00".repeat(32)), null);

  const block = await reader.getBlock(executed.height);
  assert.equal(block.header.chainId, "caucus-sandbox");
  assert.deepEqual(block.txs.map((tx) => toHex(sha256(tx)).toUpperCase()), [executed.transactionHash]);
  assert.equal((await reader.getBlock(1)).header.height, 1);
  assert.ok((await reader.getHeight()) > executed.height);

  const comet = await connectComet(rpc);
  assert.ok(comet instanceof Comet38Client);
  assert.equal((await comet.blockResults(executed.height)).results[0].gasUsed, executed.gasUsed);
  const next = await comet.block(executed.height + 1);
  assert.equal(toHex(next.block.header.lastBlockId.hash).toUpperCase(), block.id);
}

async function readFromCommandLine(account) {
  const imported = await caucus("account", "import", "treasury", account.wallet_addr);
  for (const contract of ["wallet_addr", "membership", "vote"]) {
    assert.equal(imported[contract], account[contract]);
  }
  const proposals = await caucus("proposal", "list", "treasury");
  assert.deepEqual(
    proposals.map(({ id, status, tally }) => ({ id, status, tally })),
    [{ id: 1, status: "executed", tally: { yes: 2, no: 0, abstain: 0, veto: 0 } }],
  );
}

async function play(rpc) {
  const network = await caucus("network", "show");
  const reader = await CosmWasmClient.connect(rpc);
  assert.equal(await reader.getChainId(), "caucus-sandbox");

  const members = await Promise.all(["first", "second", "third"].map((name) => member(rpc, name)));
  const { address: recipient } = await member(rpc, "recipient");
  await Promise.all(members.map(({ address }) => caucus("faucet", address)));
  for (const { address } of members) {
    assert.deepEqual(await reader.getBalance(address, "ucau"), coin(1_000_000_000, "ucau"));
  }

  const account = await createAccount(reader, network, members);
  const results = await pay(reader, account, members, recipient);
  await readHistory(rpc, reader, account, results, recipient);
  await readFromCommandLine(account);
}

const server = spawn(launcher, ["serve", "--port", "0", ...inHome], { stdio: ["ignore", "pipe", "inherit"] });
const stopped = once(server, "exit");
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => {
    process.exitCode = 1;
    server.kill();
  });
}
try {
  await play((await announcement(server)).rpc);
  console.log("CosmJS made a 2-of-3 payment, and the command line sees it.");
} finally {
  server.kill();
  await stopped;
  rmSync(home, { recursive: true, force: true });
}
