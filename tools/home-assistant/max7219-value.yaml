# SPDX-License-Identifier: GPL-2.0
blueprint:
  name: "LED sign: show a value"
  description: >-
    Shows an entity as a page, in turn with the clock and the other pages. The page goes while the entity is
    unavailable, and three minutes after Home Assistant has fallen silent.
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
    entity:
      name: Entity
      description: The weather and a thermostat show their temperature.
      selector:
        entity:
    icon:
      name: Icon
      description: You can also type any emoji or a short word. It stays in place if the rest has to scroll.
      default: "none"
      selector:
        select:
          mode: dropdown
          custom_value: true
          options:
            - {value: "none", label: No icon}
            - {value: "🌡", label: "🌡 Temperature"}
            - {value: "💧", label: "💧 Humidity, water"}
            - {value: "⚡", label: "⚡ Power"}
            - {value: "🔋", label: "🔋 Battery"}
            - {value: "🔌", label: "🔌 Plug"}
            - {value: "☀", label: "☀ Sun"}
            - {value: "🌧", label: "🌧 Rain"}
            - {value: "❄", label: "❄ Frost"}
            - {value: "💨", label: "💨 Wind, air"}
            - {value: "🔥", label: "🔥 Fire, heating"}
            - {value: "🏠", label: "🏠 Home"}
            - {value: "🚪", label: "🚪 Door"}
            - {value: "🪟", label: "🪟 Window"}
            - {value: "🔔", label: "🔔 Bell"}
            - {value: "🔒", label: "🔒 Locked"}
            - {value: "🔓", label: "🔓 Unlocked"}
            - {value: "💡", label: "💡 Light"}
            - {value: "✉", label: "✉ Mail"}
            - {value: "📦", label: "📦 Parcel"}
            - {value: "🗑", label: "🗑 Bin"}
            - {value: "♻", label: "♻ Recycling"}
            - {value: "🧺", label: "🧺 Washing"}
            - {value: "🍽", label: "🍽 Dishes"}
            - {value: "🛒", label: "🛒 Shopping"}
            - {value: "💊", label: "💊 Medicine"}
            - {value: "🌱", label: "🌱 Plant"}
            - {value: "🐶", label: "🐶 Dog"}
            - {value: "🐱", label: "🐱 Cat"}
            - {value: "🚗", label: "🚗 Car"}
            - {value: "🚌", label: "🚌 Bus"}
            - {value: "🚆", label: "🚆 Train"}
            - {value: "☕", label: "☕ Coffee"}
            - {value: "📅", label: "📅 Calendar"}
            - {value: "⏰", label: "⏰ Alarm clock"}
            - {value: "👤", label: "👤 Person"}
            - {value: "✓", label: "✓ Done"}
            - {value: "⚠", label: "⚠ Warning"}
    decimals:
      name: Decimals
      default: usual
      selector:
        select:
          options: [{value: usual, label: As in Home Assistant}, {value: "0", label: "0"}, {value: "1", label: "1"},
                    {value: "2", label: "2"}]
    as_a_bar:
      name: Bar
      collapsed: true
      input:
        bar:
          name: Draw a bar under the value
          default: false
          selector:
            boolean:
        empty_at:
          name: The bar is empty at
          default: 0
          selector:
            number: {mode: box, step: any}
        full_at:
          name: The bar is full at
          default: 100
          selector:
            number: {mode: box, step: any}

trigger_variables:
  sign: !input sign

variables:
  entity: !input entity
  icon: !input icon
  decimals: !input decimals
  bar: !input bar
  empty_at: !input empty_at
  full_at: !input full_at
  # The bridge gives the start of the sign's topics as its serial number.
  topics: "{{ device_attr(sign, 'serial_number') }}"
  # Each automation has a name of its own on the sign.
  name: "{{ entity.split('.')[1][:23] }}-{{ (this.entity_id | md5)[:8] }}"

mode: restart

triggers:
  - trigger: state
    entity_id: !input entity
  - trigger: time_pattern
    minutes: /1
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded
  # The sign is back, after a restart of it, of its bridge or of the broker.
  - trigger: template
    value_template: "{{ device_entities(sign) | select('match', 'light[.]') | select('has_value') | list != [] }}"

conditions: "{{ device_entities(sign) | select('match', 'light[.]') | select('has_value') | list != [] }}"

actions:
  # An empty payload removes the page. The page is not retained, so that no old value can come back.
  - action: mqtt.publish
    data:
      topic: "{{ topics }}/page/{{ name }}/json"
      payload: >-
        {% set domain = entity.split('.')[0] %}
        {% if domain == 'weather' %}
          {% set value, unit = state_attr(entity, 'temperature'), state_attr(entity, 'temperature_unit') %}
        {% elif domain == 'climate' %}
          {% set value, unit = state_attr(entity, 'current_temperature'), '°' %}
        {% else %}
          {% set value, unit = states(entity, rounded=true), state_attr(entity, 'unit_of_measurement') %}
        {% endif %}

        {% if is_number(value) and decimals != 'usual' %}
          {% set text = '%.*f' | format(decimals | int, value | float | round(decimals | int) + 0) ~ (unit or '') %}
        {% elif is_number(value) %}
          {% set text = value ~ (unit or '') %}
        {% elif state_attr(entity, 'device_class') in ['timestamp', 'uptime'] and has_value(entity) %}
          {% set moment = value | as_datetime | as_local %}
          {% set text = moment.strftime('%H:%M' if moment.date() == now().date() else '%-d %b') %}
        {% else %}
          {% set text = state_translated(entity) %}
        {% endif %}

        {% set page = {'text': text, 'pin': '' if icon == 'none' else icon | string, 'life': 180} %}
        {% if bar and is_number(value) and full_at != empty_at %}
          {% set percent = 100 * (value | float - empty_at) / (full_at - empty_at) %}
          {% set page = dict(page, bar=[[percent, 0] | max, 100] | min) %}
        {% endif %}
        {{ page | to_json if has_value(entity) else '' }}
