package dsc.simulator.patch;

import java.util.List;
import java.util.stream.Stream;

/** Short names for the clauses and the built-in radios that faults and styles cite. */
public final class Citations {
    public static final String A1 = "M.493-16/A1/";
    public static final String A3 = "M.493-16/A3/";
    public static final String A4 = "M.493-16/A4/";
    public static final String TABLE = "M.493-16/Table-A1-";
    public static final String A1_14 = "M.493-14/A1/";
    public static final String A4_14 = "M.493-14/A4/";
    public static final String TABLE_14 = "M.493-14/Table-A1-";
    public static final String A1_13 = "M.493-13/A1/";
    public static final String TABLE_13 = "M.493-13/Table-";
    public static final String LEGACY = "legacy/";
    public static final String GENERAL_CALL = "legacy/Table-4/note-";

    /** The tables that list the calls, in each edition that scenarios cite for them. */
    public static final List<String> CALL_TABLES = Stream.of(TABLE, TABLE_14)
            .flatMap(table -> Stream.of("1 2 3 4 5 6 7 8 9 9.1 9.2 10.1 10.2 11".split(" ", -1))
                    .map(part -> table + "4." + part))
            .toList();

    public static final String VHF_RECEIVER = "EN-301-025/";
    public static final String HF_RECEIVER = "EN-301-033/";

    public static final String VHF_A = "vhf-class-a";
    public static final String VHF_D = "vhf-class-d";
    public static final String VHF_H = "vhf-class-h";
    public static final String VHF_M = "vhf-class-m";
    public static final String VHF_COAST = "vhf-coast";
    public static final String MFHF_A = "mfhf-class-a";
    public static final String MFHF_E = "mfhf-class-e";
    public static final String MFHF_COAST = "mfhf-coast";
    public static final String VHF_A_14 = "m493-14-vhf-class-a";
    public static final String VHF_D_14 = "m493-14-vhf-class-d";
    public static final String VHF_H_14 = "m493-14-vhf-class-h";
    public static final String VHF_M_14 = "m493-14-vhf-class-m";
    public static final String MFHF_A_14 = "m493-14-mfhf-class-a";
    public static final String MFHF_E_14 = "m493-14-mfhf-class-e";
    public static final String VHF_A_13 = "m493-13-vhf-class-a";
    public static final String VHF_D_13 = "m493-13-vhf-class-d";
    public static final String VHF_H_13 = "m493-13-vhf-class-d-handheld";
    public static final String MFHF_A_13 = "m493-13-mfhf-class-a";
    public static final String MFHF_B_13 = "m493-13-mfhf-class-b";
    public static final String LEGACY_VHF_A = "legacy-vhf-class-a";
    public static final String LEGACY_VHF_B = "legacy-vhf-class-b";
    public static final String LEGACY_MFHF_A = "legacy-mfhf-class-a";
    public static final String LEGACY_MFHF_B = "legacy-mfhf-class-b";
    public static final String LEGACY_MFHF_COAST = "legacy-mfhf-coast";

    private Citations() {}
}
