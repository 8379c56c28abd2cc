package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.caucus.cosmos.Bytes;
import run.endive.wasm.WasmWriter;
import run.endive.wasm.types.AnnotatedInstruction;
import run.endive.wasm.types.OpCode;
import run.endive.wasm.types.SectionId;

/**
 * Rewrites a binary so that it reports its own work, which Endive cannot count in compiled code.
 *
 * <p>It gains one global after its own, so no index moves, and writes to that: at the start of each function and of each
 * round of a loop the number of instructions in it, and around each call a mark. {@link Meter} is that global.
 */
final class Metering {

    /** A mutable i32 that starts as 0. */
    private static final ByteString METER = Bytes.fromHex("7f0141000b");

    /** What a function or a loop holds outside its own loops, whether or not it all runs. */
    private static final class Stretch {
        final int start;
        int instructions;

        Stretch(int start) {
            this.start = start;
        }
    }

    private record Report(int at, int value) {}

    private final Binary binary;
    private final int meterIndex;

    private Metering(Binary binary) {
        this.binary = binary;
        this.meterIndex = binary.module().globalSection().globalCount();
    }

    /** The binary must have passed its {@link CodeCheck}. */
    static byte[] addedTo(Binary binary) {
        return new Metering(binary).rewritten();
    }

    private byte[] rewritten() {
        WasmWriter out = new WasmWriter();
        boolean hasMeter = false;
        for (Layout.Section section : binary.layout().sections()) {
            if (!hasMeter && section.id() >= SectionId.GLOBAL) {
                hasMeter = true;
                out.writeSection(SectionId.GLOBAL, globals(section).toByteArray());
            }
            if (section.id() == SectionId.CODE) {
                out.writeSection(SectionId.CODE, code().toByteArray());
            } else if (section.id() != SectionId.GLOBAL && section.id() != SectionId.CUSTOM) {
                out.writeSection(
                        section.id(),
                        binary.bytes().substring(section.start(), section.end()).toByteArray());
            }
        }
        return out.bytes();
    }

    private ByteString globals(Layout.Section section) {
        ByteString own = ByteString.EMPTY;
        if (section.id() == SectionId.GLOBAL) {
            int lastOfCount = section.start();
            while (binary.bytes().byteAt(lastOfCount) < 0) {
                lastOfCount++;
            }
            own = binary.bytes().substring(lastOfCount + 1, section.end());
        }
        return Bytes.join(unsigned(meterIndex + 1), own, METER);
    }

    private ByteString code() {
        List<Layout.Body> bodies = binary.layout().bodies();
        List<ByteString> parts = new ArrayList<>(List.of(unsigned(bodies.size())));
        for (int index = 0; index < bodies.size(); index++) {
            byte[] body = body(
                    bodies.get(index),
                    binary.module().codeSection().getFunctionBody(index).instructions());
            parts.add(unsigned(body.length));
            parts.add(ByteString.copyFrom(body));
        }
        return ByteString.copyFrom(parts);
    }

    private byte[] body(Layout.Body body, List<AnnotatedInstruction> instructions) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int copied = body.start();
        for (Report report : reports(instructions)) {
            out.writeBytes(binary.bytes().substring(copied, report.at()).toByteArray());
            out.write(OpCode.I32_CONST.opcode());
            writeSigned(out, report.value());
            out.write(OpCode.GLOBAL_SET.opcode());
            WasmWriter.writeVarUInt32(out, meterIndex);
            copied = report.at();
        }
        out.writeBytes(binary.bytes().substring(copied, body.end()).toByteArray());
        return out.toByteArray();
    }

    /** In the order of their places. */
    private static List<Report> reports(List<AnnotatedInstruction> instructions) {
        List<Report> reports = new ArrayList<>();
        List<Stretch> stretches =
                new ArrayList<>(List.of(new Stretch(instructions.get(0).address())));
        Deque<Stretch> open = new ArrayDeque<>(stretches);
        // The last instruction ends the function, and all others have a successor.
        for (int index = 0; index < instructions.size() - 1; index++) {
            int next = instructions.get(index + 1).address();
            Stretch current = open.element();
            current.instructions++;
            switch (instructions.get(index).opcode()) {
                case BLOCK, IF -> open.push(current);
                case LOOP -> {
                    open.push(new Stretch(next));
                    stretches.add(open.element());
                }
                case END -> open.pop();
                case CALL, CALL_INDIRECT -> {
                    reports.add(new Report(instructions.get(index).address(), Meter.DESCEND));
                    reports.add(new Report(next, Meter.ASCEND));
                }
                default -> {}
            }
        }
        stretches.forEach(stretch -> reports.add(new Report(stretch.start, stretch.instructions)));
        reports.sort(Comparator.comparingInt(Report::at));
        return reports;
    }

    private static ByteString unsigned(int value) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WasmWriter.writeVarUInt32(out, value);
        return ByteString.copyFrom(out.toByteArray());
    }

    private static void writeSigned(ByteArrayOutputStream out, int value) {
        int rest = value;
        while (rest >= 0x40 || rest < -0x40) {
            out.write((rest & 0x7F) | 0x80);
            rest >>= 7;
        }
        out.write(rest & 0x7F);
    }
}
