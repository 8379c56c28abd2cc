package org.caucus.wallet.decode;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.Literals;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.SafeText;

/** Whatever a proposal holds, it gets a review, and one that leaves nothing out. */
class AnyMessageTest {

    private static final List<Samples.Sample> WRITTEN = Samples.written();
    private static final List<Any> ENCODED = Samples.ofWasmd();
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "true",
            "0",
            "-1",
            "1.5",
            "1e999999",
            "18446744073709551615",
            "18446744073709551616",
            "''",
            "'0'",
            "'18446744073709551615'",
            "'340282366920938463463374607431768211455'",
            "'\\u202e\\u001b[2J\\n'",
            "'\\ud800'",
            "[]",
            "[[]]",
            "[null]",
            "{}",
            "{'never':{}}",
            "{'height':0}",
            "{'at_time':'0'}");

    @Property(tries = 600, seed = "5", shrinking = ShrinkingMode.OFF)
    void anyJsonGetsAReview(@ForAll Random random) {
        JsonNode message = damaged(pick(WRITTEN, random).message(), random);

        assertIsFitToShow(reviewOfABallotOn(message));
    }

    @Property(tries = 600, seed = "5", shrinking = ShrinkingMode.OFF)
    void anyBytesGetAReview(@ForAll Random random) {
        Any sample = pick(ENCODED, random);
        byte[] bytes = sample.getValue().toByteArray();
        random.ints(random.nextInt(3), 0, bytes.length).forEach(index -> bytes[index] = (byte) random.nextInt(256));
        int length = random.nextInt(8) > 0 ? bytes.length : random.nextInt(bytes.length);
        String type = (random.nextInt(8) > 0 ? sample : pick(ENCODED, random)).getTypeUrl();
        Any packed = Anys.of(type, ByteString.copyFrom(bytes, 0, length));

        assertIsFitToShow(new PaperChain().review(packed));
        assertIsFitToShow(reviewOfABallotOn(PaperChain.stargate(packed)));
    }

    @Property(tries = 300, seed = "5", shrinking = ShrinkingMode.OFF)
    void everyAddressAndAmountIsInTheWords(@ForAll Random random) {
        List<String> values = new ArrayList<>();
        JsonNode message = edited(pick(WRITTEN, random).message(), (name, value) -> {
            boolean isPerson = Stream.of(PaperChain.ANN, PaperChain.BOB)
                    .anyMatch(known -> known.toString().equals(value.asText()));
            if (isPerson) {
                values.add(PaperChain.address("" + random.nextLong()).toString());
            } else if (name.equals("amount") && value.isTextual()) {
                values.add(new BigInteger(100, random) + "7");
            } else {
                return value;
            }
            return TextNode.valueOf(values.get(values.size() - 1));
        });

        String words =
                String.join(" ", PaperChain.lines(reviewOfABallotOn(message).actions()));

        assertThat(values)
                .allSatisfy(value -> assertThat(words.replaceAll("[,.]", "")).contains(value));
    }

    private static void assertIsFitToShow(Assessment review) {
        List<String> lines = PaperChain.lines(review.actions());

        assertThat(lines).isNotEmpty().noneMatch(line -> SafeText.hidesSomething(line) || line.contains("\n"));
        assertThat(SafeText.hidesSomething(review.json())).isFalse();
        assertThat(review.risks().stream().anyMatch(risk -> risk.code() == Risk.Code.UNDECODED))
                .as("a risk for each of %s that is not decoded", lines)
                .isEqualTo(!allDecoded(review.actions()));
    }

    private static boolean allDecoded(List<Action> actions) {
        return actions.stream().allMatch(action -> action.decoded() && allDecoded(action.details()));
    }

    private static Assessment reviewOfABallotOn(JsonNode message) {
        PaperChain own = new PaperChain();
        JsonNode ballot =
                PaperChain.call(PaperChain.VOTE, "{'vote':{'proposal_id':%s,'vote':'yes'}}", own.store(message));
        return own.review(PaperChain.signed(PaperChain.BOB, ballot));
    }

    private static JsonNode damaged(JsonNode message, Random random) {
        return edited(
                message,
                (name, value) -> random.nextInt(10) > 0
                        ? value
                        : Json.parse(Literals.json("[%s]", pick(ODD_VALUES, random)))
                                .get(0));
    }

    /** A copy with each field's value put through the edit, also inside the base64 of a contract's message. */
    private static JsonNode edited(JsonNode node, BiFunction<String, JsonNode, JsonNode> edit) {
        if (node instanceof ArrayNode items) {
            return items.arrayNode()
                    .addAll(items.valueStream()
                            .map(item -> edit.apply("", edited(item, edit)))
                            .toList());
        }
        if (!(node instanceof ObjectNode fields)) {
            return node;
        }
        ObjectNode copy = fields.objectNode();
        fields.forEachEntry((name, value) -> {
            if (name.equals("msg") && !value.asText().isEmpty()) {
                JsonNode inside = edited(Json.parse(Bytes.fromBase64(value.asText())), edit);
                copy.set(name, edit.apply(name, TextNode.valueOf(Bytes.base64(Json.write(inside)))));
            } else {
                copy.set(name, edit.apply(name, edited(value, edit)));
            }
        });
        return copy;
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
