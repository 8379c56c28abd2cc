package org.caucus.protocol.notary;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.TextFormat;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.protocol.proto.TypedJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class NotaryWireTest {

    @ParameterizedTest
    @CsvFileSource(resources = "wire.txt", delimiter = '|')
    void messageHasTheBytesOfTheBindings(String type, String values, String hex) throws Exception {
        Message.Builder message = (Message.Builder) Class.forName("org.caucus.cosmos.proto." + type)
                .getMethod("newBuilder")
                .invoke(null);
        TextFormat.merge(values, message);

        assertThat(Bytes.hex(message.build().toByteString())).isEqualTo(hex);
    }

    @Test
    void notarisingIsOpenedAndNamesItsSigner() {
        Any packed =
                Anys.of("/d.notary.v1.MsgNotarise", Bytes.fromHex("0a017310071a01762201642a016f32080a03756474120135"));

        assertThat(MessageTypes.open(packed).flatMap(MessageTypes::signerOf)).contains("s");
        assertThat(TypedJson.write(packed).path("notary_info_id").asText()).isEqualTo("7");
    }

    @Test
    void emptyOptionKeepsItsType() {
        assertThat(PresentationOption.of(ByteString.EMPTY))
                .isEqualTo(Anys.of("/d.vcv.v1.VerifiablePresentation", ByteString.EMPTY));
    }
}
