@edition:legacy @band:hf @clause:legacy/Table-8
@covers:legacy-8.1 @covers:legacy-8.2 @covers:legacy-8.3 @covers:legacy-8.4 @covers:legacy-8.5
@covers:legacy-8.6 @covers:legacy-8.7 @covers:legacy-8.8 @covers:legacy-8.9 @covers:legacy-8.10
Feature: Legacy edition: the test call (Table 8)

  @DSC-OLD-TEST-001 @survey
  Scenario: A test call has 200 dot bits, even to a coast station
    When the operator sends "call: format 120 (individual), to coast, category 108 (safety), tc1 118 (test)"
    Then the radio transmits "format 120 (individual), to coast, category 108 (safety), from radio, tc1 118 (test), tc2 126 (none)"
    And the call has "message [126 126 126 126 126 126], eos 117 (answer wanted)"
    And its dot pattern has "200" bits
    And the call is well formed

  @DSC-OLD-TEST-002 @test-call @survey
  Scenario: Its answer ends in 122, and has 200 dot bits too
    Given the setting auto-test is "off"
    When the bench sends "test call"
    And the operator presses "acknowledge"
    Then the radio transmits "format 120 (individual), to peer, category 108 (safety), from radio, tc1 118 (test), tc2 126 (none)"
    And the call has "message [126 126 126 126 126 126], eos 122 (answer)"
    And its dot pattern has "200" bits
    And the call is well formed
