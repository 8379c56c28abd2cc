// The baseline for building and signing: one vote after another, as SigningCosmWasmClient signs with no node.
// It prints the transactions a second, and the first one's bytes for comparison.
//
//   node time-signing.mjs PRIVATE_KEY_HEX CONTRACT SECONDS
import { SigningCosmWasmClient } from "@cosmjs/cosmwasm";
import { fromHex, toBase64, toUtf8 } from "@cosmjs/encoding";
import { DirectSecp256k1Wallet } from "@cosmjs/proto-signing";
import { TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";

const [key, contract, seconds] = process.argv.slice(2);
const wallet = await DirectSecp256k1Wallet.fromKey(fromHex(key), "caucus");
const [{ address }] = await wallet.getAccounts();
const client = await SigningCosmWasmClient.offline(wallet);
const fee = { amount: [{ denom: "ucau", amount: "5000" }], gas: "200000" };

async function vote(sequence) {
  const msg = toUtf8(JSON.stringify({ vote: { proposal_id: sequence, vote: "yes" } }));
  const message = {
    typeUrl: "/cosmwasm.wasm.v1.MsgExecuteContract",
    value: { sender: address, contract, msg, funds: [] },
  };
  const signed = await client.sign(address, [message], fee, "", { accountNumber: 7, sequence, chainId: "benchmark" });
  return TxRaw.encode(signed).finish();
}

async function rate() {
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < 1000 * seconds) {
    await vote(++count);
  }
  return (1000 * count) / (performance.now() - start);
}

await rate();
console.log(JSON.stringify({ rate: await rate(), first: toBase64(await vote(1)) }));
