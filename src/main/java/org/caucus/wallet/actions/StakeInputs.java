package org.caucus.wallet.actions;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.stake.Stake;
import org.caucus.wallet.stake.Validator;
import org.caucus.wallet.words.Phrases;

/** Validators and amounts of the staking token, for the kinds that stake. */
final class StakeInputs {

    /** Which token is staked only the chain can say, so the text is read in {@link #amount}. */
    static final Input<String> AMOUNT = Input.text(
                    "amount", "Amount", "Of the staking token, such as 12.5", text -> text)
            .required("Enter an amount.");

    private StakeInputs() {}

    /** Any of the chain's validators. */
    static Input<Address> validator(String name, String label) {
        return operator(name, label, "caucus staking validators")
                .among(context -> context.stakes().validators().stream()
                        .map(validator -> option(validator, validator.standing()))
                        .toList());
    }

    /** One that the sender has staked with. */
    static Input<Address> stakedWith(String name, String label) {
        return operator(name, label, "caucus staking show ACCOUNT")
                .among(context -> context.stakes().of(context.sender()).stream()
                        .map(stake ->
                                option(stake.validator(), context.amounts().format(stake.staked()) + " staked"))
                        .toList());
    }

    /** A validator names itself, so part of its address is always shown too. */
    static Look.Option option(Validator validator, String detail) {
        return new Look.Option(
                validator.operator().toString(),
                "%s (%s), %s".formatted(validator.moniker(), Phrases.shortened(validator.operator()), detail));
    }

    static Address operator(String text, Context context) {
        Address address = Address.typed(text);
        String prefix = context.network().prefix() + "valoper";
        if (!address.prefix().equals(prefix)) {
            throw new BadValueException("A validator's address on this chain starts with " + prefix + "1.");
        }
        return address;
    }

    /** The address, once the chain has confirmed that it is a validator's. */
    static String existing(Address operator, Context context) {
        return context.stakes()
                .validator(operator)
                .map(validator -> validator.operator().toString())
                .orElseThrow(() -> new Refusal("The chain has no validator " + operator + "."));
    }

    static Token token(Context context) {
        return context.amounts().token(context.stakes().bondDenom());
    }

    static Coin amount(Form form) {
        return CoinInputs.read(form.get(AMOUNT), token(form.context()), form.context());
    }

    /** The text that gives the coin again. */
    static String text(Coin coin, Context context) {
        return context.amounts().token(coin.denom()).plain(coin.amount());
    }

    /** What is staked with the chosen validator, or that nothing is staked at all. */
    static Stream<Note> staked(Form form, Input<Address> validator) {
        Context context = form.context();
        List<Stake> stakes = context.stakes().of(context.sender());
        if (stakes.isEmpty()) {
            return Stream.of(Note.warning("The account has nothing staked."));
        }
        return form.ifValid(validator).stream()
                .map(chosen -> stakes.stream()
                        .filter(stake -> stake.validator().operator().equals(chosen))
                        .map(stake ->
                                Note.info("Staked there: " + context.amounts().format(stake.staked())))
                        .findFirst()
                        .orElse(Note.warning("The account has nothing staked with this validator.")));
    }

    private static Input<Address> operator(String name, String label, String listing) {
        return new Input<Address>(
                        name,
                        label,
                        "A validator's operator address",
                        Look.Plain.TEXT,
                        (text, form) -> operator(text, form.context()))
                .required("Choose a validator. On the command line, '" + listing + "' lists them.");
    }
}
