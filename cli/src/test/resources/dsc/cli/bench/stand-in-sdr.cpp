// A SoapySDR module for tests: a device paced by the wall clock, with the flaws of a real one.
// It has noise, a spike at its centre and a leaking oscillator, and it hears its own transmitter.
//
//   port=N        the far end, on loopback, which is given each block and answers with a signal and a fault
//   carrier=HZ    a steady carrier at the input
//   duplex=0  times=0  tx=0     what it lacks
//   ignore=frequency|gain|rate|agc     a setting that is accepted and has no effect
//   log=FILE      is told what is done to the transmitter
#include <SoapySDR/Device.hpp>
#include <SoapySDR/Registry.hpp>
#include <algorithm>
#include <arpa/inet.h>
#include <atomic>
#include <chrono>
#include <cmath>
#include <complex>
#include <condition_variable>
#include <csignal>
#include <deque>
#include <fstream>
#include <netinet/tcp.h>
#include <random>
#include <sys/resource.h>
#include <thread>
#include <unistd.h>

using Args = SoapySDR::Kwargs;
using Clock = std::chrono::steady_clock;
using Lock = std::unique_lock<std::mutex>;
using Samples = std::vector<std::complex<float>>;
using Stream = SoapySDR::Stream;
const int TX = SOAPY_SDR_TX, RX = SOAPY_SDR_RX;

// In the order of StandInSdr.Mishap.
enum Mishap { NONE, OVERFLOWS, LOSES_SAMPLES, LATE_BURST, CRASHES, UNPLUGGED };

class StandInSdr : public SoapySDR::Device {
    struct State { long from = 0; double hz[2] = {0, 0}, gain[2] = {60, 30}; bool on[2] = {false, false}; };
    struct Block { long at; Samples iq; size_t read = 0; };

    Args args;
    mutable std::mutex mutex;
    std::condition_variable arrived;
    std::thread air;
    std::atomic<bool> closed{false};
    Clock::time_point start;
    double rate = 1e6;
    bool agc = true, inBurst = false, dropping = false;
    // The air may be worked out late, so it needs the settings as they were at the time.
    std::deque<State> states{State()};
    std::deque<Block> received;
    Samples ring;
    long taken = 0, done = 0, cursor = 0;
    int readResult = 0, status = 0, far = -1;

    std::string arg(const std::string &key) const { return args.count(key) ? args.at(key) : ""; }
    bool has(const std::string &key) const { return arg(key) != "0"; }
    void log(const std::string &line) const { std::ofstream(arg("log"), std::ios::app) << line << "\n"; }
    long now() const { return air.joinable() ? std::chrono::duration<double>(Clock::now() - start).count() * rate : 0; }
    static int direction(Stream *stream) { return int(reinterpret_cast<size_t>(stream)) - 1; }

    State &change() {
        states.push_back(states.back());
        states.back().from = now();
        return states.back();
    }

    // Returns the far end's fault, and leaves its signal in place of ours.
    int exchange(const State &state, Samples &iq) {
        double head[] = {rate, state.hz[TX], state.hz[RX]};
        long bytes = iq.size() * sizeof iq[0];
        int mishap = NONE;
        bool whole = send(far, head, sizeof head, MSG_NOSIGNAL) > 0 && send(far, iq.data(), bytes, MSG_NOSIGNAL) == bytes
                && recv(far, &mishap, 4, MSG_WAITALL) == 4 && recv(far, iq.data(), bytes, MSG_WAITALL) == bytes;
        return whole ? mishap : UNPLUGGED;
    }

    void run() {
        const long size = std::lround(rate / 100);
        std::mt19937 random(493);
        std::normal_distribution<float> gauss(0, 1e-4);
        Samples noise(4 * size), sent(size);
        for (auto &sample : noise) sample = {0.02f + gauss(random), gauss(random)};
        const double carrierHz = atof(arg("carrier").c_str());
        std::complex<double> carrier = 0.1;
        for (long block = 1; !closed; block++) {
            std::this_thread::sleep_until(start + block * std::chrono::milliseconds(10));
            Lock lock(mutex);
            while (states.size() > 1 && states[1].from <= taken + size) states.pop_front();
            State state = states.front();
            float gain = state.on[TX] ? std::pow(10, (state.gain[TX] - 30) / 20) : 0;
            for (long n = 0, at = taken % ring.size(); n < size; n++, at++) {
                sent[n] = gain * (ring[at] + 0.003f);
                ring[at] = 0;
            }
            Block heard{taken, far < 0 ? Samples(size) : sent};
            taken += size;
            lock.unlock();

            int mishap = far < 0 ? NONE : exchange(state, heard.iq);
            if (mishap == CRASHES) raise(SIGSEGV);
            double apart = (state.hz[TX] - state.hz[RX]) / rate, off = (carrierHz - state.hz[RX]) / rate;
            auto echo = std::polar(std::abs(apart) < 0.3 ? 0.01 : 0, 2 * M_PI * std::fmod(apart * heard.at, 1));
            auto echoTurn = std::polar(1.0, 2 * M_PI * apart), carrierTurn = std::polar(1.0, 2 * M_PI * off);
            float carrierGain = std::abs(off) < 0.5;
            for (long n = 0, from = random() % (3 * size); n < size; n++) {
                heard.iq[n] += noise[from + n] + sent[n] * std::complex<float>(echo) + carrierGain * std::complex<float>(carrier);
                echo *= echoTurn;
                carrier *= carrierTurn;
            }

            lock.lock();
            if (mishap == OVERFLOWS) readResult = SOAPY_SDR_OVERFLOW;
            if (mishap == UNPLUGGED) readResult = SOAPY_SDR_STREAM_ERROR;
            if (mishap == LATE_BURST) status = SOAPY_SDR_TIME_ERROR;
            if (state.on[RX] && states.back().on[RX] && mishap != OVERFLOWS && mishap != LOSES_SAMPLES) received.push_back(std::move(heard));
            done = taken;
            arrived.notify_all();
        }
    }

public:
    explicit StandInSdr(const Args &given) : args(given) {
        rlimit noCore{0, 0};
        setrlimit(RLIMIT_CORE, &noCore);
        log("opened");
    }

    ~StandInSdr() override {
        closed = true;
        if (far >= 0) shutdown(far, SHUT_RDWR);
        if (air.joinable()) air.join();
        log("closed");
    }

    size_t getNumChannels(int way) const override { return way == RX || has("tx"); }
    bool getFullDuplex(int, size_t) const override { return has("duplex"); }
    bool hasHardwareTime(const std::string &) const override { return has("times"); }
    bool hasGainMode(int way, size_t) const override { return way == RX; }
    void setGainMode(int, size_t, bool automatic) override { agc = automatic || arg("ignore") == "agc"; }
    bool getGainMode(int, size_t) const override { return agc; }
    SoapySDR::Range getGainRange(int, size_t) const override { return {0, 60}; }
    void setSampleRate(int, size_t, double wanted) override { if (arg("ignore") != "rate") rate = wanted; }
    double getSampleRate(int, size_t) const override { return rate; }
    double getGain(int way, size_t) const override { Lock lock(mutex); return states.back().gain[way]; }
    double getFrequency(int way, size_t) const override { Lock lock(mutex); return states.back().hz[way]; }

    void setGain(int way, size_t, double decibels) override {
        Lock lock(mutex);
        if (arg("ignore") == "gain") return;
        change().gain[way] = decibels;
        if (way == TX) log("transmitter gain " + std::to_string(std::lround(decibels)));
    }

    // The synthesiser has steps of 30 Hz.
    void setFrequency(int way, size_t, double hertz, const Args &) override {
        Lock lock(mutex);
        if (arg("ignore") != "frequency") change().hz[way] = 30 * std::round(hertz / 30);
    }

    Stream *setupStream(int way, const std::string &, const std::vector<size_t> &, const Args &) override {
        if (way == TX) log("transmitter opened");
        return reinterpret_cast<Stream *>(way + 1);
    }

    void closeStream(Stream *stream) override { if (direction(stream) == TX) log("transmitter closed"); }

    int activateStream(Stream *stream, int, long long, size_t) override {
        Lock lock(mutex);
        if (!has("duplex") && states.back().on[1 - direction(stream)]) return SOAPY_SDR_STREAM_ERROR;
        change().on[direction(stream)] = true;
        if (air.joinable()) return 0;
        if (args.count("port")) {
            sockaddr_in to{AF_INET, htons(std::stoi(arg("port"))), {htonl(INADDR_LOOPBACK)}, {}};
            int on = 1;
            far = socket(AF_INET, SOCK_STREAM, 0);
            setsockopt(far, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
            if (connect(far, reinterpret_cast<sockaddr *>(&to), sizeof to) != 0) return SOAPY_SDR_STREAM_ERROR;
        }
        ring.resize(400 * std::lround(rate / 100));
        start = Clock::now();
        air = std::thread(&StandInSdr::run, this);
        return 0;
    }

    int deactivateStream(Stream *stream, int, long long) override {
        Lock lock(mutex);
        change().on[direction(stream)] = false;
        if (direction(stream) == RX) received.clear();
        return 0;
    }

    int readStream(Stream *, void *const *buffers, size_t most, int &flags, long long &timeNs, long waitUs) override {
        Lock lock(mutex);
        arrived.wait_for(lock, std::chrono::microseconds(waitUs), [this] { return readResult || !received.empty(); });
        // A real device is never behind its own clock, however busy the computer.
        arrived.wait_for(lock, std::chrono::seconds(5), [this] { return readResult || !received.empty() || now() < done + rate / 100; });
        if (int result = readResult) return readResult = 0, result;
        if (received.empty()) return SOAPY_SDR_TIMEOUT;
        Block &block = received.front();
        size_t count = std::min(most, block.iq.size() - block.read);
        std::copy_n(&block.iq[block.read], count, static_cast<std::complex<float> *>(buffers[0]));
        flags = has("times") ? SOAPY_SDR_HAS_TIME : 0;
        timeNs = std::llround((block.at + block.read) * 1e9 / rate);
        if ((block.read += count) == block.iq.size()) received.pop_front();
        return count;
    }

    // As on a real device, a late burst is taken without complaint, and only the status tells of it.
    int writeStream(Stream *, const void *const *buffers, size_t count, int &flags, long long timeNs, long) override {
        Lock lock(mutex);
        if (flags & SOAPY_SDR_HAS_TIME) {
            cursor = std::llround(timeNs * 1e-9 * rate);
            dropping = cursor < now();
            if (dropping) status = SOAPY_SDR_TIME_ERROR;
        } else if (cursor < now() && !dropping) {
            if (inBurst && has("times")) status = SOAPY_SDR_UNDERFLOW;
            cursor = now() + std::lround(0.0173 * rate);
        }
        if (cursor + long(count) > taken + long(ring.size())) return SOAPY_SDR_TIMEOUT;
        auto iq = static_cast<const std::complex<float> *>(buffers[0]);
        for (size_t n = 0, at = cursor % ring.size(); n < count && !dropping; n++, at = at + 1 == ring.size() ? 0 : at + 1) ring[at] = iq[n];
        cursor += count;
        inBurst = !(flags & SOAPY_SDR_END_BURST);
        dropping &= inBurst;
        return count;
    }

    int readStreamStatus(Stream *, size_t &, int &, long long &, long) override {
        Lock lock(mutex);
        int result = status ? status : SOAPY_SDR_TIMEOUT;
        status = 0;
        return result;
    }
};

static SoapySDR::Registry entry(
        "stand-in",
        [](const Args &args) { return SoapySDR::KwargsList{args}; },
        [](const Args &args) -> SoapySDR::Device * { return new StandInSdr(args); },
        SOAPY_SDR_ABI_VERSION);
