// Writes what CosmJS computes for fixed inputs to the resource that the Java tests compare Caucus with.
// With --check it writes nothing, and fails if the resource differs.
import { readFileSync, writeFileSync } from "node:fs";
import { instantiate2Address } from "@cosmjs/cosmwasm";
import { Secp256k1, keccak256, sha256, stringToPath } from "@cosmjs/crypto";
import { fromBase64, fromHex, toBech32, toHex, toUtf8 } from "@cosmjs/encoding";
import {
  DirectEthSecp256k1HdWallet,
  DirectEthSecp256k1Wallet,
  DirectSecp256k1Wallet,
  Registry,
  encodePubkey,
  makeAuthInfoBytes,
  makeSignBytes,
  makeSignDoc,
} from "@cosmjs/proto-signing";
import { TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { cosmosMsgVectors } from "./cosmos-msgs.mjs";
import { enumVectors, messageVectors } from "./messages.mjs";
import { signatureVectors } from "./signatures.mjs";

const resource = new URL("../resources/org/caucus/cosmos/cosmjs-vectors.json", import.meta.url);
const hashOf = (text) => sha256(toUtf8(text));

// The lowest and the highest private key, then enough others that some signatures need their S lowered.
const privateKeys = [
  fromHex("01".padStart(64, "0")),
  fromHex("fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364140"),
  ...[1, 2, 3, 4, 5, 6].map((number) => hashOf(`caucus vector ${number}`)),
];

async function transaction(privateKey, index, ethereum) {
  const prefix = ["caucus", "cosmos", "wasm"][index % 3];
  const wallet = await (ethereum ? DirectEthSecp256k1Wallet : DirectSecp256k1Wallet).fromKey(privateKey, prefix);
  const [{ address, pubkey }] = await wallet.getAccounts();
  const input = {
    prefix,
    privateKey,
    chainId: `chain-${index}`,
    accountNumber: BigInt(index * 1000),
    sequence: index * 50,
    memo: index % 2 ? "Grant für Q3 🎉" : "",
    timeoutHeight: BigInt(index % 3) * 123456n,
    fee: `${5000 + index}`,
    gasLimit: 200000 + index,
    recipient: toBech32(prefix, hashOf("recipient").slice(0, index % 2 ? 32 : 20)),
    amount: `${10n ** BigInt(index * 4)}`,
  };
  const send = { fromAddress: address, toAddress: input.recipient, amount: [{ denom: "ucau", amount: input.amount }] };
  const bodyBytes = new Registry().encodeTxBody({
    messages: [{ typeUrl: "/cosmos.bank.v1beta1.MsgSend", value: send }],
    memo: input.memo,
    timeoutHeight: input.timeoutHeight,
  });
  const type = ethereum ? "os/PubKeyEthSecp256k1" : "tendermint/PubKeySecp256k1";
  const key = encodePubkey({ type, value: Buffer.from(pubkey).toString("base64") });
  const fee = [{ denom: "ucau", amount: input.fee }];
  const authInfoBytes = makeAuthInfoBytes([{ pubkey: key, sequence: input.sequence }], fee, input.gasLimit);
  const doc = makeSignDoc(bodyBytes, authInfoBytes, input.chainId, input.accountNumber);
  const signature = fromBase64((await wallet.signDirect(address, doc)).signature.signature);
  const raw = TxRaw.encode({ bodyBytes, authInfoBytes, signatures: [signature] }).finish();
  return { ...input, publicKey: pubkey, address, signBytes: makeSignBytes(doc), signature, raw, hash: sha256(raw) };
}

// CosmJS's wallet leaves out the recovery byte that a chain's own command line sends, so both forms are kept.
async function ethereumTransaction(privateKey, index) {
  const signed = await transaction(privateKey, index, true);
  const recoverable = Secp256k1.createSignature(keccak256(signed.signBytes), privateKey).toFixedLength();
  const raw = TxRaw.encode({ ...TxRaw.decode(signed.raw), signatures: [recoverable] }).finish();
  return { ...signed, recoverable, raw, hash: sha256(raw) };
}

async function ethereumPhrase(path) {
  const options = { prefix: "caucus", hdPaths: [stringToPath(path)] };
  const wallet = await DirectEthSecp256k1HdWallet.fromMnemonic(`${"abandon ".repeat(11)}about`, options);
  return { path, address: (await wallet.getAccounts())[0].address };
}

function predictableAddress([creatorLength, salt]) {
  const checksum = hashOf(`code for ${salt}`);
  const creator = toBech32("caucus", hashOf("creator").slice(0, creatorLength));
  return { checksum, creator, salt, address: instantiate2Address(checksum, creator, toUtf8(salt), "caucus") };
}

function plain(key, value) {
  const original = this[key];
  if (original instanceof Uint8Array) {
    return toHex(original);
  }
  return typeof value === "bigint" ? value.toString() : value;
}

const sections = {
  transactions: await Promise.all(privateKeys.map((key, index) => transaction(key, index, false))),
  ethereumTransactions: await Promise.all(privateKeys.map(ethereumTransaction)),
  ethereumPhrases: await Promise.all(["m/44'/60'/0'/0/0", "m/44'/118'/0'/0/0"].map(ethereumPhrase)),
  predictableAddresses: [[20, "a"], [32, "sälz"], [32, "s".repeat(64)]].map(predictableAddress),
  signatures: await signatureVectors(),
  messages: await messageVectors(),
  enums: await enumVectors(),
  cosmosMsgs: await cosmosMsgVectors(),
};
const section = ([name, rows]) => `"${name}": [\n${rows.map((row) => JSON.stringify(row, plain)).join(",\n")}\n]`;
const text = `{\n${Object.entries(sections).map(section).join(",\n")}\n}\n`;

if (!process.argv.includes("--check")) {
  writeFileSync(resource, text);
} else if (readFileSync(resource, "utf8") === text) {
  console.log("The vectors are what CosmJS computes.");
} else {
  console.error("The vectors are not what CosmJS computes. Run `node vectors.mjs` and review the difference.");
  process.exitCode = 1;
}
