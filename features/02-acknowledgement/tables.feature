@edition:m493-16 @covers:TA-5
Feature: The automatic acknowledgements of the tables

  Background:
    Given the radio's position is "home"

  @DSC-TX-005
  Scenario Outline: The radio can answer by itself with <id>
    Given the setting <setting> is "on"
    When the bench sends "<received>"
    Then the radio transmits "<call>"
    And the call is well formed

    @band:vhf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, VHF
      | id               | tags                                    | setting       | received                                                                                                    | call                                                                                                        |
      | vhf-position-ack | @class:A,D,H @covers:vhf-position-ack   | auto-position | format 120, to radio, category 108, from ship, tc1 121, tc2 126, message [126 126 126 126 126 126], eos 117 | format 120, to ship, category 108, from radio, tc1 121, tc2 126, position home, time fix, eos 122           |
      | vhf-test-ack     | @class:A,D,H,coast @covers:vhf-test-ack | auto-test     | format 120, to radio, category 108, from ship, tc1 118, tc2 126, message [126 126 126 126 126 126], eos 117 | format 120, to ship, category 108, from radio, tc1 118, tc2 126, message [126 126 126 126 126 126], eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.7
    Examples: Table A1-4.7, MF/HF
      | id                | tags                                   | setting       | received                                                                                                    | call                                                                                                        |
      | mfhf-position-ack | @class:A,E @covers:mfhf-position-ack   | auto-position | format 120, to radio, category 108, from ship, tc1 121, tc2 126, message [126 126 126 126 126 126], eos 117 | format 120, to ship, category 108, from radio, tc1 121, tc2 126, position home, time fix, eos 122           |
      | mfhf-test-ack     | @class:A,E,coast @covers:mfhf-test-ack | auto-test     | format 120, to radio, category 108, from ship, tc1 118, tc2 126, message [126 126 126 126 126 126], eos 117 | format 120, to ship, category 108, from radio, tc1 118, tc2 126, message [126 126 126 126 126 126], eos 122 |

    @band:vhf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, VHF
      | id           | tags                                | setting   | received                                                                                                    | call                                                                                                        |
      | vhf-poll-ack | @class:A,coast @covers:vhf-poll-ack | auto-poll | format 120, to radio, category 100, from ship, tc1 103, tc2 126, message [126 126 126 126 126 126], eos 117 | format 120, to ship, category 100, from radio, tc1 103, tc2 126, message [126 126 126 126 126 126], eos 122 |

    @band:hf @clause:M.493-16/Table-A1-4.9.1
    Examples: Table A1-4.9.1, MF/HF
      | id            | tags                                 | setting   | received                                                                                                    | call                                                                                                        |
      | mfhf-poll-ack | @class:A,coast @covers:mfhf-poll-ack | auto-poll | format 120, to radio, category 100, from ship, tc1 103, tc2 126, message [126 126 126 126 126 126], eos 117 | format 120, to ship, category 100, from radio, tc1 103, tc2 126, message [126 126 126 126 126 126], eos 122 |
