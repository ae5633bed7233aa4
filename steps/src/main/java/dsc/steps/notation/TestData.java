package dsc.steps.notation;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.Area;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Mmsi;
import dsc.protocol.NetworkNumber;
import dsc.protocol.Position;
import dsc.protocol.StationClass;
import dsc.protocol.UtcTime;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallNotation;
import dsc.protocol.notation.CallSpec;
import dsc.protocol.notation.CallValue;
import dsc.protocol.notation.SymbolNames;
import dsc.protocol.notation.WorkingChannel;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the words in a scenario stand for, on this radio and with this seed. */
public final class TestData {

    private static final Position HOME = Position.parse("35 06.1234 N 129 04.5678 E");
    private static final Position NEAR = Position.parse("34 58.4321 N 128 47.8765 E");
    private static final Position MOVED = Position.parse("35 21.2468 N 129 33.1357 E");
    private static final Pattern DIGIT_OFF = Pattern.compile("(.+) with digit ([1-9]) off");
    private static final Pattern OWN_WORDS = Pattern.compile("[a-z].*|.* off");
    private static final Pattern TUNED = Pattern.compile("ecc-([0-9]{1,3})");
    private static final int TEST_CALL_PARITY = 120 ^ 108 ^ 118 ^ 126 ^ 117;

    private final RadioDescription radio;
    private final String randomShip;
    private final Position randomPosition;
    private final UtcTime randomTime;
    private final String randomNumber;
    private int ownDigits;
    private @Nullable Supplier<Position> home;
    private boolean ownIdentities;
    private boolean apart;
    private boolean namesCallingFrequencies;
    private boolean callingFrequencyNamed;

    public TestData(RadioDescription radio, SplittableRandom random) {
        this.radio = radio;
        randomShip = Integer.toString(random.nextInt(201_000_000, 776_000_000));
        randomPosition = Position.ofDegrees(random.nextDouble(-89, 89), random.nextDouble(-179, 179));
        randomTime = new UtcTime(random.nextInt(24), random.nextInt(60));
        randomNumber = Long.toString(random.nextLong(10_000_000_000_000_000L, 20_000_000_000_000_000L))
                .substring(1, 2 + random.nextInt(16));
        ownDigits = random.nextInt(100_000);
    }

    /**
     * Gives the bench's stations identities that other scenarios do not use.
     *
     * @param turn differs when the same scenario is played again on a radio that remembers
     */
    public void useOwnIdentities(int turn) {
        ownIdentities = true;
        ownDigits = (ownDigits + turn) % 100_000;
    }

    /** Makes {@code home} the place where the radio really is, which is found out only if it is needed. */
    public void homeIs(Supplier<Position> place) {
        home = place;
    }

    /** An area of the suite's, moved by as many whole degrees as {@code home} has been. */
    public Area withHome(Area area) {
        Position now = position("home");
        double north = Math.floor(now.latitudeDegrees()) - Math.floor(HOME.latitudeDegrees());
        double east = Math.floor(now.longitudeDegrees()) - Math.floor(HOME.longitudeDegrees());
        return new Area(
                Position.ofDegrees(
                        Math.max(-90, Math.min(90, area.corner().latitudeDegrees() + north)),
                        Math.IEEEremainder(area.corner().longitudeDegrees() + east, 360)),
                area.height(),
                area.width());
    }

    public boolean homeHasMoved() {
        return home != null;
    }

    /** As {@link #useOwnIdentities}, and no two stations share their last digits, as two devices otherwise would. */
    public void useNewIdentities() {
        ownIdentities = true;
        apart = true;
    }

    /** From now on the operator is told where to send a routine MF/HF call, as the bench cannot look for it. */
    public void nameCallingFrequencies() {
        namesCallingFrequencies = true;
    }

    /** Where a routine MF/HF call is to go; empty where that is left to the radio. */
    Optional<CallValue> callingFrequency(CallSpec call) {
        boolean toCoast = call.get(CallField.ADDRESS, CallValue.Identity.class)
                .filter(to -> to.mmsi().isCoast())
                .isPresent();
        String kilohertz = toCoast && radio.stationClass() != StationClass.COAST ? "2189.5" : "2177";
        callingFrequencyNamed = namesCallingFrequencies;
        return namesCallingFrequencies ? Optional.of(value(CallField.ON, kilohertz)) : Optional.empty();
    }

    /** Whether the operator was given a frequency that the scenario left to the radio, which hides the radio's choice. */
    public boolean callingFrequencyNamed() {
        return callingFrequencyNamed;
    }

    public Band band() {
        return radio.band();
    }

    public Mmsi identity(String word) {
        Matcher off = DIGIT_OFF.matcher(word);
        if (off.matches()) {
            return digitOff(identity(off.group(1)), Integer.parseInt(off.group(2)));
        }
        Matcher tuned = TUNED.matcher(word);
        if (tuned.matches()) {
            return givingEcc(SymbolNames.number(tuned.group(1)));
        }
        return switch (word) {
            case "radio" -> new Mmsi(radio.mmsi());
            case "group" ->
                new Mmsi(radio.groups().isEmpty() ? "044012345" : radio.groups().get(0));
            case "last-group" ->
                radio.groups().stream()
                        .reduce((earlier, later) -> later)
                        .map(Mmsi::new)
                        .orElse(identity("group"));
            // A man-overboard device calls its parent ship.
            case "peer" ->
                identity(List.of(StationClass.COAST, StationClass.M).contains(radio.stationClass()) ? "ship" : "coast");
            case "coast" -> stranger("004400202");
            case "ship" -> stranger("440654321");
            case "other-ship" -> stranger("232987610");
            case "casualty" -> stranger("538071946");
            case "device" -> stranger("972023579");
            case "other-device" -> stranger("972046802");
            case "other-group" -> stranger("023298761");
            case "random" -> stranger(randomShip);
            default -> Mmsi.parse(word);
        };
    }

    public Position position(String word) {
        return switch (word) {
            case "home" -> home == null ? HOME : home.get();
            case "near" -> NEAR;
            case "moved" -> MOVED;
            case "random" -> randomPosition;
            default -> Position.parse(word);
        };
    }

    public UtcTime time(String word) {
        return word.equals("random") ? randomTime : UtcTime.parse(word);
    }

    public NetworkNumber number(String word) {
        return NetworkNumber.parse(word.equals("random") ? randomNumber : word);
    }

    public WorkingChannel working(String word) {
        return switch (word) {
            case "usual" -> WorkingChannel.parse(band(), byBand("72", "2048"));
            case "another" -> WorkingChannel.parse(band(), byBand("8", "2051"));
            case "distress" -> WorkingChannel.distress(band());
            default -> WorkingChannel.parse(band(), word);
        };
    }

    /** Reads {@code name value, name value}. */
    public CallSpec spec(String text) {
        return CallSpec.parse(text, this::value);
    }

    /** A field's value: as anybody would write it, or in the suite's own words. */
    public CallValue value(CallField field, String text) {
        CallNotation notation = new CallNotation(band());
        if (!OWN_WORDS.matcher(text).matches()
                || CallNotation.keyword(field, text).isPresent()) {
            return notation.read(field, text);
        }
        return switch (field) {
            case ADDRESS, SELF_ID, DISTRESS_ID -> new CallValue.Identity(identity(text));
            case POSITION, EXPANSION, CENTRE -> new CallValue.Place(position(text));
            case TIME -> new CallValue.Time(time(text));
            case NUMBER -> new CallValue.Telephone(number(text));
            case WORKING -> new CallValue.Working(working(text));
            default -> notation.read(field, text);
        };
    }

    private String byBand(String vhf, String hf) {
        return band() == Band.VHF ? vhf : hf;
    }

    /** The bench's stations must never share an identity with the radio under test. */
    private Mmsi stranger(String usual) {
        int last = (ownDigits + (apart ? Integer.parseInt(usual.substring(4)) : 0)) % 100_000;
        String digits = ownIdentities ? usual.substring(0, 4) + String.format(Locale.ROOT, "%05d", last) : usual;
        boolean taken = digits.equals(radio.mmsi()) || radio.groups().contains(digits);
        return taken ? digitOff(new Mmsi(digits), 8) : new Mmsi(digits);
    }

    private Mmsi digitOff(Mmsi mmsi, int place) {
        char[] digits = mmsi.digits().toCharArray();
        do {
            digits[place - 1] = (char) ('0' + (digits[place - 1] - '0' + 1) % 10);
        } while (radio.groups().contains(String.valueOf(digits))
                && digits[place - 1] != mmsi.digits().charAt(place - 1));
        return new Mmsi(String.valueOf(digits));
    }

    /** A ship whose test call to or from the radio has this error-check character. */
    private Mmsi givingEcc(int ecc) {
        // The identity is 23 20 xx yy 10, and two pairs of digits hold the seven bits that remain.
        int rest = TEST_CALL_PARITY ^ Frame.parity(identity("radio").symbols()) ^ 23 ^ 20 ^ 10 ^ ecc;
        return new Mmsi(String.format(Locale.ROOT, "2320%02d%02d1", rest & 64, rest & 63));
    }
}
