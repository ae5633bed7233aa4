package dsc.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A laboratory with a few scenarios of its own, and a command line. */
public final class Lab {
    public static final String FEATURE = """
            Feature: A laboratory's own

              @LAB-001 @clause:M.493-16/A1/10.2
              Scenario: The error-check character is right
                When the operator sends an ordinary call
                Then the call keeps the rules "ecc"

              @LAB-002 @clause:M.493-16/A1/5.2
              Scenario Outline: Test call <id> is answered
                Given the setting auto-test is "on"
                When the bench sends "test call: from random"
                Then the radio transmits "format 120, tc1 118, eos 122"

                Examples:
                  | id    | tags     |
                  | one   |          |
                  | two   |          |
                  | small | @class:H |

              @LAB-003 @clause:M.493-16/A1/10.2 @advisory
              Scenario: An advisory limit
                When the operator sends an ordinary call
                Then the call keeps the rules "ecc"

              @LAB-004 @clause:M.493-16/A1/11.2 @inspection
              Scenario: The button is red
                Then asked "What colour is it?" with "black / red" the operator answers "red"
            """;

    private Lab() {}

    /** Writes a features folder. */
    public static Path features(Path parent, String text) throws IOException {
        Path folder = Files.createTempDirectory(parent, "features");
        Files.writeString(folder.resolve("lab.feature"), text);
        return folder;
    }
}
