@edition:m493-16 @approval
Feature: Several requirements at once
  These save work on a bench that needs hands. Each makes every check of the scenarios that it includes.

  @DSC-SHARED-001 @survey
  @includes:DSC-FRAME-001 @includes:DSC-FRAME-002 @includes:DSC-FRAME-003.vhf @includes:DSC-FRAME-004
  @includes:DSC-FRAME-007 @includes:DSC-FRAME-009 @includes:DSC-DOTS-001 @includes:DSC-MOD-001
  Scenario: One VHF test call has the right dots, phasing, copies, fillers, ending and tones
    When the operator sends "call: format 120 (individual), to peer, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "tc2 126 (none), message [126 126 126 126 126 126]"
    And its dot pattern has "20" bits
    And its "DX phasing" characters are "125 125 125 125 125 125"
    And its "RX phasing" characters are "111 110 109 108 107 106 105 104"
    And its "format" characters are "120 120 120 120"
    And its characters are repeated after 33.3 ms
    And the call keeps the rules "copies"
    And its "end of sequence" characters are "117 117 117 117"
    And the call keeps the rules "ecc"
    And its "Y tone" is between 1290 and 1310 Hz
    And its "B tone" is between 2090 and 2110 Hz

  @DSC-SHARED-002 @survey
  @includes:DSC-FRAME-001 @includes:DSC-FRAME-002 @includes:DSC-FRAME-003.hf @includes:DSC-FRAME-004
  @includes:DSC-FRAME-007 @includes:DSC-FRAME-009 @includes:DSC-MOD-003
  Scenario: One MF/HF test call has the right phasing, copies, fillers, ending and shift
    When the operator sends "call: format 120 (individual), to peer, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "tc2 126 (none), message [126 126 126 126 126 126]"
    And its "DX phasing" characters are "125 125 125 125 125 125"
    And its "RX phasing" characters are "111 110 109 108 107 106 105 104"
    And its "format" characters are "120 120 120 120"
    And its characters are repeated after 400 ms
    And the call keeps the rules "copies"
    And its "end of sequence" characters are "117 117 117 117"
    And the call keeps the rules "ecc"
    And its "shift" is between 150 and 190 Hz

  @DSC-SHARED-003 @includes:DSC-POS-006 @includes:DSC-POS-007 @clause:M.493-16/A1/12.7 @covers:POS-7 @long
  Scenario: A position brings the reminder within 4 h, is kept for a day, and is erased after 23.5 h
    Given the setting auto-position is "on"
    And the radio's position is "home"
    When the position feed stops
    And the bench waits 4 h
    Then the radio shows "notices position"
    When the operator tries "silence"
    And the bench waits 10 min
    Then the radio shows "notices position"
    When the bench waits until the position is 1400 min old
    And the bench sends "position request"
    Then the radio transmits "position home, time fix"
    When the bench waits 11 min
    And the operator sends "alert"
    Then the radio transmits "format 112 (alert), position [99 99 99 99 99]"
    Given the radio's position is "moved at 18:45"
    Then the radio shows "notices not position"
