// Signatures over plain data and under ADR-036, as smart accounts check them.
import { Secp256k1Wallet, makeSignDoc, serializeSignDoc } from "@cosmjs/amino";
import { Secp256k1, sha256 } from "@cosmjs/crypto";
import { fromBase64, fromHex, toBase64, toUtf8 } from "@cosmjs/encoding";

// The key of Person.ALICE in the engine's tests.
const privateKey = fromHex((1000).toString(16).padStart(64, "0"));

export async function signatureVectors() {
  const wallet = await Secp256k1Wallet.fromKey(privateKey, "caucus");
  const [{ address, pubkey }] = await wallet.getAccounts();
  const payment = { bank: { send: { to_address: address, amount: [{ denom: "ucau", amount: "7" }] } } };
  const texts = ["I hold seat 1", 'R&D <Q3> "é" 日本', "", JSON.stringify(payment)];
  return Promise.all(
    texts.map(toUtf8).map(async (data) => {
      const message = { type: "sign/MsgSignData", value: { signer: address, data: toBase64(data) } };
      const doc = makeSignDoc([message], { gas: "0", amount: [] }, "", "", 0, 0);
      const plain = await Secp256k1.createSignature(sha256(data), privateKey);
      return {
        address,
        publicKey: pubkey,
        data,
        plain: plain.toFixedLength().slice(0, 64),
        adr036Bytes: serializeSignDoc(doc),
        adr036: fromBase64((await wallet.signAmino(address, doc)).signature.signature),
      };
    }),
  );
}
