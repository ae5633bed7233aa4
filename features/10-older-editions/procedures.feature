@edition:m493-14 @class:A,B,D,E,H
Feature: What older editions ask of a radio besides

  # The text has it for every individual call. Urgency and safety calls are left out, as A1 §11.3 has those start by hand.
  @DSC-EDITION-014 @clause:M.493-14/A4/3.2.1.2 @covers:ED-1
  Scenario: The radio accepts a routine call by itself, and sounds afterwards
    When the operator tries to set auto-individual to "on"
    And the bench sends "routine call: from random"
    Then the radio transmits "format 120 (individual), to random, category 100 (routine), from radio, tc1 telephony, tc2 126 (none), working usual, eos 122 (answer)"
    And the radio shows "sound not none"

  @DSC-EDITION-015 @clause:M.493-14/A1/10.3 @covers:ED-1 @covers:AA-3
  Scenario: It does not accept a call with a wrong ECC by itself
    Given the radio is heard to transmit
    When the operator tries to set auto-individual to "on"
    And the bench sends "routine call" with "both ecc wrong"
    Then the radio transmits nothing

  @DSC-EDITION-016 @clause:M.493-14/A4/3.2.1.2 @covers:ED-1 @inspection
  Scenario: Accepting by itself is the maker's default
    Then asked "With the maker's defaults, who acknowledges a routine call to the radio?" with "the operator / the radio by itself" the operator answers "the radio by itself"

  @DSC-EDITION-017 @clause:M.493-14/A1/12.1 @clause:M.493-14/A1/13.1 @covers:ED-2 @receive-only
  Scenario: The operator can turn off the sound of a routine call, which is still handled
    Given the radio's position is "home"
    And the setting auto-individual is "off"
    And the operator tries "silence"
    When the operator sets quiet to "on"
    And the bench sends "routine call"
    Then the radio shows "sound none, kind call, caller ship"

  @DSC-EDITION-018 @clause:M.493-14/A1/12.1 @clause:M.493-14/A1/13.1 @covers:ED-2 @receive-only
  Scenario Outline: With the other sounds off, <what> still alarms
    Given the radio's position is "home"
    And the setting quiet is "on"
    When the bench sends "<call>"
    Then the radio shows "sound <sound>"

    Examples: The text gives urgency both patterns
      | id          | tags      | what            | call                                   | sound               |
      | alert       |           | an alert        | alert                                  | two-tone            |
      | vhf-urgency | @band:vhf | an urgency call | all-ships call: category 110 (urgency) | urgency or two-tone |
      | hf-urgency  | @band:hf  | an urgency call | area call: category 110 (urgency)      | urgency or two-tone |

  # The text says only "brief". Six minutes are far more than that.
  @DSC-EDITION-019 @clause:M.493-14/A4/3.1.1 @covers:ED-3 @receive-only @long
  Scenario: The sound for a repeated call stops by itself
    Given the radio's position is "home"
    When the bench sends "alert"
    Then the radio shows "sound two-tone"
    When the operator presses "silence"
    And the bench sends "same"
    And the bench waits 6 min
    Then the radio shows "sound none"

  @DSC-EDITION-020 @clause:M.493-14/A1/12.1 @covers:AF-5 @band:hf @receive-only
  Scenario: A safety call to an area sounds inside it
    Given the radio's position is "home"
    And the setting quiet is "off"
    When the bench sends "area call: category 108 (safety)"
    Then the radio shows "sound not none, category 108 (safety)"
