package org.caucus.engine.onft;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.SdkDecimal;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.cosmos.proto.onft.MsgCreateDenom;
import org.caucus.cosmos.proto.onft.MsgMintONFT;
import org.caucus.cosmos.proto.onft.WeightedAddress;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Failure;

/** What the module asks of a message's fields, whatever the state. */
final class FieldRules {

    private static final Pattern TOKEN_ID = Pattern.compile("[a-zA-Z0-9]{1,128}");
    private static final Pattern DENOM_ID = Pattern.compile("[a-zA-Z][a-zA-Z0-9]{0,127}");
    private static final Pattern SYMBOL = Pattern.compile("[a-zA-Z]{3,128}");
    private static final int NAME_BYTES = 256;
    private static final int DESCRIPTION_BYTES = 4096;
    private static final int URI_BYTES = 256;

    private FieldRules() {}

    static void check(ChainSpec chain, MsgCreateDenom message) {
        require(
                DENOM_ID.matcher(message.getId()).matches(),
                ErrorCode.INVALID_COLLECTION,
                "a denom id has 1 to 128 letters and digits, and starts with a letter");
        require(
                SYMBOL.matcher(message.getSymbol()).matches(),
                ErrorCode.INVALID_COLLECTION,
                "a symbol has 3 to 128 letters");
        checkTexts(message.getName(), message.getDescription(), message.getPreviewUri());
        if (message.getRoyaltyReceiversCount() > 0) {
            checkReceivers(chain, message.getRoyaltyReceiversList());
        }
    }

    static void check(MsgMintONFT message) {
        Metadata metadata = message.getMetadata();
        checkTexts(metadata.getName(), metadata.getDescription(), metadata.getPreviewUri());
        require(!metadata.getMediaUri().isEmpty(), ErrorCode.INVALID_NFT_URI, "media uri cannot be empty");
        checkLength("media uri", metadata.getMediaUri(), URI_BYTES, ErrorCode.INVALID_NFT_URI);
        BigDecimal share =
                Failure.as(ErrorCode.INVALID_ROYALTY_SHARE, () -> SdkDecimal.read(message.getRoyaltyShare()));
        require(
                share.compareTo(BigDecimal.ONE) < 0,
                ErrorCode.INVALID_ROYALTY_SHARE,
                "the royalty share must be less than 1");
        checkTokenId(message.getId());
    }

    static void checkTokenId(String id) {
        require(TOKEN_ID.matcher(id).matches(), ErrorCode.INVALID_NFT_ID, "an ONFT id has 1 to 128 letters and digits");
    }

    private static void checkReceivers(ChainSpec chain, List<WeightedAddress> receivers) {
        ErrorCode code = ErrorCode.INVALID_ROYALTY_RECEIVERS;
        BigDecimal sum = BigDecimal.ZERO;
        for (WeightedAddress receiver : receivers) {
            Failure.as(code, () -> Address.inMessage(receiver.getAddress()).requirePrefix(chain.prefix()));
            BigDecimal weight = Failure.as(code, () -> SdkDecimal.read(receiver.getWeight()));
            require(weight.signum() > 0, code, "the weight of " + receiver.getAddress() + " must be positive");
            sum = sum.add(weight);
        }
        require(sum.compareTo(BigDecimal.ONE) == 0, code, "the weights must sum to 1");
    }

    private static void checkTexts(String name, String description, String previewUri) {
        checkLength("name", name, NAME_BYTES, ErrorCode.INVALID_NFT_NAME);
        checkLength("description", description, DESCRIPTION_BYTES, ErrorCode.INVALID_NFT_DESCRIPTION);
        checkLength("preview uri", previewUri, URI_BYTES, ErrorCode.INVALID_NFT_URI);
    }

    private static void checkLength(String field, String text, int most, ErrorCode code) {
        require(Bytes.utf8(text).size() <= most, code, "a " + field + " has at most " + most + " bytes");
    }

    private static void require(boolean holds, ErrorCode code, String rule) {
        if (!holds) {
            throw new Failure(code, rule);
        }
    }
}
