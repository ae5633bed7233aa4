/*
 * The least that firmware needs to run under the harness: a VHF radio that acknowledges test calls.
 * It speaks version 1 of the lock-step stream on standard input and output (docs/firmware.md).
 *
 *     cc -O2 -o radio radio.c -lm
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { RATE = 9600, TICK = RATE / 100, BIT = RATE / 1200, Y_HZ = 1300, B_HZ = 2100, CHANNEL_70 = 156525000 };
enum { DOTS = 20, SYMBOLS = 22, SLOTS = 2 * (6 + SYMBOLS + 3), TURNAROUND = RATE / 2, HAS_AUDIO = 1 };
static const double TURN = 6.283185307179586;
static const int MMSI[5] = {44, 1, 23, 45, 60}; /* 440123456 */

static struct {
    int16_t recent[BIT];           /* the last bit's worth of audio */
    int clock, last_bit;           /* samples since the last change of tone, and that tone */
    char heard[10 * SLOTS];        /* the last call's worth of bits */
    char bits[DOTS + 10 * SLOTS];  /* the answer */
    int sending, sent;             /* samples of it sent; below zero during the turnaround */
    double phase;
    int auto_test_off;
} radio;
static char line[128], replies[1024];

/* Seven bits, lowest first, then the count of their zeros, highest first (M.493 A1 1.1.1). */
static void encode(int symbol, char *bits) {
    int zeros = 0;
    for (int i = 0; i < 7; i++) zeros += !(bits[i] = symbol >> i & 1);
    for (int i = 0; i < 3; i++) bits[7 + i] = zeros >> (2 - i) & 1;
}

static int decode(int slot) {
    char valid[10];
    int symbol = 0;
    for (int i = 0; i < 7; i++) symbol |= radio.heard[10 * slot + i] << i;
    encode(symbol, valid);
    return memcmp(valid, radio.heard + 10 * slot, 10) ? -1 : symbol;
}

static int ecc(const int *call) {
    int sum = 0;
    for (int i = 1; i < SYMBOLS; i++) sum ^= call[i];
    return sum;
}

static void acknowledge(const int *call) {
    int answer[SYMBOLS + 3];
    memcpy(answer, call, SYMBOLS * sizeof *call);
    memcpy(answer + 2, call + 8, sizeof MMSI);
    memcpy(answer + 8, MMSI, sizeof MMSI);
    answer[SYMBOLS - 1] = answer[SYMBOLS + 1] = answer[SYMBOLS + 2] = 122;
    answer[SYMBOLS] = ecc(answer);
    for (int i = 0; i < DOTS; i++) radio.bits[i] = i % 2 == 0;
    for (int i = 0; i < SLOTS / 2; i++) {
        encode(i < 6 ? 125 : answer[i - 6], radio.bits + DOTS + 20 * i);
        encode(i < 8 ? 111 - i : answer[i - 8], radio.bits + DOTS + 20 * i + 10);
    }
    radio.sending = 1;
    radio.sent = -TURNAROUND;
}

/* Do the bits heard last make up a test call to this radio? Either copy of a character will do. */
static void look_for_call(void) {
    int call[SYMBOLS + 1], dx = 0, rx = 0;
    for (int i = 0; i < 8; i++) {
        dx += i < 6 && decode(2 * i) == 125;
        rx += decode(2 * i + 1) == 111 - i;
    }
    if (rx == 0 || dx + rx < 3) return;
    for (int i = 0; i <= SYMBOLS; i++) {
        call[i] = decode(12 + 2 * i) >= 0 ? decode(12 + 2 * i) : decode(17 + 2 * i);
        if (call[i] < 0) return;
    }
    int is_test = call[0] == 120 && call[1] == 120 && call[7] == 108 && call[13] == 118 && call[SYMBOLS - 1] == 117;
    int is_ours = !memcmp(call + 2, MMSI, sizeof MMSI);
    if (is_test && is_ours && call[SYMBOLS] == ecc(call) && !radio.auto_test_off) acknowledge(call);
}

static double power(int hertz) {
    double re = 0, im = 0;
    for (int i = 0; i < BIT; i++) {
        re += radio.recent[i] * cos(TURN * hertz * i / RATE);
        im += radio.recent[i] * sin(TURN * hertz * i / RATE);
    }
    return re * re + im * im;
}

/* The stronger tone is the bit. Each change of tone sets the clock; a bit is taken half a bit later. */
static void demodulate(int16_t sample) {
    memmove(radio.recent, radio.recent + 1, sizeof radio.recent - sizeof sample);
    radio.recent[BIT - 1] = sample;
    int bit = power(Y_HZ) > power(B_HZ);
    radio.clock = bit == radio.last_bit ? (radio.clock + 1) % BIT : 0;
    radio.last_bit = bit;
    if (radio.clock == BIT / 2) {
        memmove(radio.heard, radio.heard + 1, sizeof radio.heard - 1);
        radio.heard[sizeof radio.heard - 1] = bit;
        look_for_call();
    }
}

static int16_t modulate(void) {
    int at = radio.sent++;
    if (at < 0 || at >= BIT * (int) sizeof radio.bits) return 0;
    int16_t sample = (int16_t) lround(16000 * sin(radio.phase));
    radio.phase = fmod(radio.phase + TURN * (radio.bits[at / BIT] ? Y_HZ : B_HZ) / RATE, TURN);
    return sample;
}

/* Answers the control sentences that these scenarios need, and NA to the rest. */
static void obey(const char *sentence) {
    char request[64], body[32];
    const char *status = "OK";
    int number, sum = 0;
    if (sscanf(sentence, "$PDSCC,%2d,%63[^*]", &number, request) != 2) return;
    if (!strcmp(request, "PRESS,RESET,")) memset(&radio, 0, sizeof radio);
    else if (!strcmp(request, "SET,AUTO_TEST,on")) radio.auto_test_off = 0;
    else if (!strcmp(request, "SET,AUTO_TEST,off")) radio.auto_test_off = 1;
    else status = "NA";
    snprintf(body, sizeof body, "PDSCR,%d,%s,", number, status);
    for (const char *c = body; *c; c++) sum ^= *c;
    snprintf(replies + strlen(replies), sizeof replies - strlen(replies), "$%s*%02X\r\n", body, sum);
}

static void serial_in(char byte) {
    size_t length = strlen(line);
    if (byte == '\n') {
        obey(line);
        memset(line, 0, sizeof line);
    } else if (length + 1 < sizeof line) {
        line[length] = byte;
    }
}

/* Every number on the stream is little-endian. */
static uint32_t get(int bytes) {
    uint32_t value = 0;
    for (int i = 0; i < bytes; i++) value |= (uint32_t) (getchar() & 0xFF) << 8 * i;
    return value;
}

static void put(uint32_t value, int bytes) {
    for (int i = 0; i < bytes; i++) putchar(value >> 8 * i & 0xFF);
}

int main(void) {
    char greeting[256];
    if (!fgets(greeting, sizeof greeting, stdin)) return 1;
    printf("DSC-LOCKSTEP 1 %d serial knows-frequency\n", RATE);
    for (int quiet = 0;;) {
        fflush(stdout);
        uint32_t ticks = get(4), flags = get(4), hertz = get(4), serial_bytes = get(4);
        if (feof(stdin)) return 0;
        while (serial_bytes--) serial_in((char) get(1));

        int16_t out[TICK];
        int on_air = radio.sending && radio.sent > -TICK; /* the answer may begin within this tick */
        for (int i = 0; i < TICK; i++) {
            int16_t in = flags & HAS_AUDIO ? (int16_t) get(2) : 0;
            out[i] = radio.sending ? modulate() : 0;
            demodulate(on_air || hertz != CHANNEL_70 ? 0 : in);
        }
        radio.sending &= radio.sent < BIT * (int) sizeof radio.bits;

        /* With nothing to finish or to say, the whole block passes at once. That is what makes hours cheap. */
        quiet = flags & HAS_AUDIO || on_air || radio.sending || replies[0] ? 0 : quiet < 9 ? quiet + 1 : 9;
        put(quiet > 2 ? ticks : 1, 4);
        put(on_air ? HAS_AUDIO : 0, 4);
        put(on_air ? CHANNEL_70 : 0, 4);
        put((uint32_t) strlen(replies), 4);
        fputs(replies, stdout);
        replies[0] = 0;
        for (int i = 0; on_air && i < TICK; i++) put((uint16_t) out[i], 2);
    }
}
