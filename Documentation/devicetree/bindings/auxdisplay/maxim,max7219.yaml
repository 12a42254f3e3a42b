# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/maxim,max7219.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Maxim MAX7219 and MAX7221 LED display drivers

maintainers:
  - max7219 developers <max7219@example.org>

description:
  A chain of chips, each of which drives up to eight 7-segment digits or one
  8x8 matrix. It is wired to three GPIOs, or to an SPI controller with LOAD on
  the chip select. The first chip is the one nearest the host.

properties:
  compatible:
    enum:
      - maxim,max7219
      - maxim,max7221

  reg:
    maxItems: 1

  spi-max-frequency:
    maximum: 10000000

  din-gpios:
    maxItems: 1

  clk-gpios:
    maxItems: 1

  load-gpios:
    maxItems: 1
    description:
      LOAD, or CS on a MAX7221. For all three lines, a logical 1 is a high
      level at the chip, and active low means a level shifter that inverts.

  clock-frequency:
    description: The most that CLK may run at.
    minimum: 1000
    maximum: 10000000
    default: 10000000

  label:
    pattern: '^[a-zA-Z][a-zA-Z0-9_-]{0,43}$'

  '#daisy-chained-devices':
    description: The number of chips.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 256
    default: 1

  maxim,chips:
    description:
      The number of chips, for overlay loaders that cannot set a property with
      a hash sign in its name.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 256

  maxim,display-type:
    description: What each chip drives.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [7-segment, matrix]
    default: 7-segment

  maxim,rows:
    description:
      The rows of modules, which divide the chain evenly. It starts in the top row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 32
    default: 1

  maxim,chain-reversed:
    description: The first chip of a row is its leftmost, not its rightmost.
    type: boolean

  maxim,intensity:
    description: The intensity at start.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15
    default: 7

  maxim,digits:
    description: The digits fitted to each chip, from DIG0 up.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 8
    default: 8

  maxim,digits-reversed:
    description: DIG0 is the leftmost digit, not the rightmost.
    type: boolean

  maxim,common-anode:
    description: The digits are on the SEG lines, and their segments on the DIG lines.
    type: boolean

  maxim,wiring:
    description:
      How a matrix is wired, in any letter case. dr1 has rows on the DIG lines,
      and dr0 columns; cr1 reverses the bits, and rr1 the lines. fc16 is
      dr1cr0rr0, generic dr0cr1rr0, parola dr1cr1rr0 and icstation dr1cr1rr1.
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '^(?i:dr[01]cr[01]rr[01]|fc16|generic|parola|icstation)$'
    default: fc16

  maxim,serpentine:
    description:
      Every second row is mounted upside down, so that its chain runs the other way.
    type: boolean

  rotation:
    description: How the whole display is mounted.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]
    default: 0

required:
  - compatible

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        din-gpios: false
        clk-gpios: false
        load-gpios: false
    else:
      required:
        - din-gpios
        - clk-gpios
        - load-gpios

  - if:
      required:
        - maxim,chips
    then:
      properties:
        '#daisy-chained-devices': false

  - if:
      properties:
        maxim,display-type:
          const: matrix
      required:
        - maxim,display-type
    then:
      properties:
        maxim,digits: false
        maxim,digits-reversed: false
        maxim,common-anode: false
    else:
      properties:
        maxim,wiring: false
        maxim,serpentine: false
        rotation: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "maxim,max7219";
        din-gpios = <&gpio 13 GPIO_ACTIVE_HIGH>;
        clk-gpios = <&gpio 19 GPIO_ACTIVE_HIGH>;
        load-gpios = <&gpio 26 GPIO_ACTIVE_HIGH>;
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "maxim,max7221";
            reg = <0>;
            spi-max-frequency = <1000000>;
            #daisy-chained-devices = <8>;
            label = "sign";
            maxim,display-type = "matrix";
            maxim,rows = <2>;
            maxim,wiring = "parola";
            maxim,serpentine;
        };
    };
