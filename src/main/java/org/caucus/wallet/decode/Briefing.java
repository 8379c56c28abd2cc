package org.caucus.wallet.decode;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.contract.Contract;

/** A chain's answers, taken along to a machine that cannot ask it. */
public record Briefing(List<Lookup.Contract> contracts, List<CitedProposal> proposals, List<Briefing.Code> codes)
        implements Lookup {

    public record Code(Uint64 codeId, String checksum) {}

    public Briefing with(List<CitedProposal> proven) {
        return new Briefing(contracts, proven, codes);
    }

    @Override
    public Optional<Contract> contract(Address address) {
        return contracts.stream()
                .filter(contract -> contract.address().equals(address))
                .findFirst();
    }

    @Override
    public Optional<CitedProposal> proposal(Address vote, Uint64 id) {
        return proposals.stream()
                .filter(proposal ->
                        proposal.vote().equals(vote) && proposal.id().equals(id))
                .findFirst();
    }

    @Override
    public Optional<String> checksum(Uint64 codeId) {
        return codes.stream()
                .filter(code -> code.codeId().equals(codeId))
                .map(Code::checksum)
                .findFirst();
    }

    @Override
    public Optional<Abroad> abroad(Address controller) {
        return Optional.empty();
    }

    /** A name from a file could only mislead, so none is taken along. */
    @Override
    public Optional<String> moniker(String operator) {
        return Optional.empty();
    }

    @Override
    public Optional<String> govTitle(Uint64 proposalId) {
        return Optional.empty();
    }

    @Override
    public boolean isHearsay() {
        return true;
    }
}
