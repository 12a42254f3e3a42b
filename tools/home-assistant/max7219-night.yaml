# SPDX-License-Identifier: GPL-2.0
blueprint:
  name: "LED sign: dark at night"
  description: >-
    Switches the sign off in the evening, and on in the morning. Alerts still show at night. You can
    switch it by hand in between.
  domain: automation
  homeassistant:
    min_version: 2025.4.0
  input:
    sign:
      name: Sign
      selector:
        device:
          filter:
            integration: mqtt
            manufacturer: max7219
    evening:
      name: Off at
      default: "23:00:00"
      selector:
        time:
    morning:
      name: On at
      default: "06:30:00"
      selector:
        time:

trigger_variables:
  sign: !input sign

variables:
  evening: !input evening
  morning: !input morning

mode: restart

triggers:
  - trigger: time
    at: !input evening
  - trigger: time
    at: !input morning
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded
  # The sign is back, after a restart of it, of its bridge or of the broker.
  - trigger: template
    value_template: "{{ device_entities(sign) | select('match', 'light[.]') | select('has_value') | list != [] }}"

conditions:
  - "{{ device_entities(sign) | select('match', 'light[.]') | select('has_value') | list != [] }}"
  # After a restart, this catches up only on a time that it has missed.
  - >-
    {% set last_run = this.attributes.get('last_triggered') %}
    {% set times = [today_at(evening), today_at(morning)] %}
    {% set passed = (times + [times | max - timedelta(days=1)]) | select('le', now()) | max %}
    {{ not last_run or last_run < passed }}

actions:
  - if:
      - condition: time
        after: !input evening
        before: !input morning
    then:
      - action: light.turn_off
        target:
          device_id: !input sign
    else:
      - action: light.turn_on
        target:
          device_id: !input sign
