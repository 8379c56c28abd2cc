package org.caucus.protocol.ica;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.proto.ica.CosmosTx;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.proto.TypedJson;

/** How a channel's packets hold their messages. */
public enum Encoding {
    @Named("proto3")
    PROTO3,
    @Named("proto3json")
    PROTO3_JSON;

    public static Optional<Encoding> named(String name) {
        return Stream.of(values())
                .filter(encoding -> encoding.toString().equals(name))
                .findFirst();
    }

    /** The bytes of a {@code CosmosTx}. */
    public ByteString write(List<Any> messages) {
        return this == PROTO3
                ? CosmosTx.newBuilder().addAllMessages(messages).build().toByteString()
                : Json.write(Map.of(
                        "messages", messages.stream().map(TypedJson::writeAsSdk).toList()));
    }

    public List<Any> read(ByteString transaction) {
        try {
            if (this == PROTO3) {
                return CosmosTx.parseFrom(transaction).getMessagesList();
            }
            JsonNode json = Json.parse(transaction);
            if (json.size() != 1 || !json.path("messages").isArray()) {
                throw new BadValueException("A packet's JSON holds a list of messages and nothing else.");
            }
            return json.path("messages").valueStream().map(TypedJson::read).toList();
        } catch (InvalidProtocolBufferException | JsonException e) {
            throw new BadValueException("The packet's messages are not in the encoding " + this + ".");
        }
    }

    @Override
    public String toString() {
        return this == PROTO3 ? "proto3" : "proto3json";
    }
}
