package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import run.endive.wasm.types.SectionId;

/** Where a binary's sections and functions lie. Endive gives the places of instructions only. */
record Layout(List<Layout.Section> sections, List<Layout.Body> bodies) {

    static final int HEADER_BYTES = 8;

    /** The content of a section is the bytes from {@code start} up to {@code end}. */
    record Section(int id, int start, int end) {}

    record Body(int start, int end, long locals) {}

    /** WebAssembly's LEB128 is protobuf's varint. */
    static Layout of(ByteString binary) throws IOException {
        CodedInputStream in = binary.newCodedInput();
        in.skipRawBytes(HEADER_BYTES);
        List<Section> sections = new ArrayList<>();
        List<Body> bodies = new ArrayList<>();
        while (!in.isAtEnd()) {
            int id = in.readRawByte();
            int size = in.readRawVarint32();
            Section section = new Section(id, in.getTotalBytesRead(), in.getTotalBytesRead() + size);
            if (id == SectionId.CODE) {
                for (int left = in.readRawVarint32(); left > 0; left--) {
                    bodies.add(body(in));
                }
            }
            in.skipRawBytes(section.end() - in.getTotalBytesRead());
            sections.add(section);
        }
        return new Layout(sections, bodies);
    }

    private static Body body(CodedInputStream in) throws IOException {
        int size = in.readRawVarint32();
        int start = in.getTotalBytesRead();
        long locals = 0;
        for (long groups = Integer.toUnsignedLong(in.readRawVarint32()); groups > 0; groups--) {
            locals += Integer.toUnsignedLong(in.readRawVarint32());
            if (!isNumber(in.readRawByte())) {
                throw new IOException("a local variable is not a number");
            }
        }
        in.skipRawBytes(start + size - in.getTotalBytesRead());
        return new Body(start, start + size, locals);
    }

    private static boolean isNumber(byte type) {
        return type >= 0x7C;
    }

    long locals() {
        return bodies.stream().mapToLong(Body::locals).sum();
    }
}
