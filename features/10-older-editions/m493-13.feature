@edition:m493-13
Feature: What M.493-13 alone asks

  @DSC-EDITION-022 @clause:M.493-13/A1/8.3.2 @covers:ED-5 @band:hf @class:A,B,coast
  Scenario: No frequency goes out with seven digits
    Given the radio is heard to transmit
    When the operator tries to prepare "call: format 120 (individual), to ship, category 100 (routine), tc1 113 (FEC telex), working 2142.25"
    And the operator tries "send"
    Then the radio does not transmit "message [40 21 42 25 126 126 126 126] or [40 21 42 25 40 21 42 25]"

  @DSC-EDITION-023 @clause:M.493-13/A2/3.2.2 @covers:ED-6 @class:B @receive-only
  Scenario Outline: Class B sounds for <what>
    Given the radio's position is "home"
    And the setting auto-individual is "off"
    And the setting quiet is "off"
    And the operator tries "silence"
    When the bench sends "<call>"
    Then the radio shows "sound not none, caller ship"

    Examples:
      | id      | tags           | what           | call         |
      | routine |                | a routine call | routine call |
      | group   | @option:groups | a group call   | group call   |

  # These classes answer no position request, which is how a survey sees the position of the others.
  @DSC-EDITION-027 @clause:M.493-13/A1/12.7 @covers:POS-8 @class:B,D,E,H @survey
  Scenario: The radio shows the position that it has
    Given the radio's position is "home"
    Then the radio shows "own-position home"
