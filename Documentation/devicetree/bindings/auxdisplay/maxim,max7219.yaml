# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/maxim,max7219.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Maxim MAX7219 and MAX7221 LED display drivers

maintainers:
  - max7219 developers <max7219@example.org>

description:
  One or more chips connected in series (a chain), each of which drives up to
  eight 7-segment digits or one 8x8 matrix. A chip with its LEDs is called a
  module. The chain is wired to three GPIOs, or to an SPI controller with LOAD
  on the chip select. The first chip is the one nearest the host.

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
      The pin LOAD, which is called CS on a MAX7221. For all three GPIOs, a
      logical 1 is a high level at the chip. Mark them active low if they go
      through a level shifter that inverts.

  clock-frequency:
    description: The upper limit for the frequency of CLK, in Hz.
    minimum: 1000
    maximum: 10000000
    default: 10000000

  label:
    pattern: '^[a-zA-Z][a-zA-Z0-9_-]{0,43}$'

  '#daisy-chained-devices':
    description: The number of chips in the chain.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 256
    default: 1

  maxim,chips:
    description:
      The number of chips in the chain. Use it instead of the property above
      with overlay loaders that cannot set a name that has a hash sign.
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
      The number of rows that the modules are mounted in. All rows are equally
      long, and the chain starts in the top row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 32
    default: 1

  maxim,chain-reversed:
    description:
      The first chip of each row is on the left. Without this property it is on
      the right.
    type: boolean

  maxim,intensity:
    description: The brightness that the display starts with.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15
    default: 7

  maxim,digits:
    description:
      The number of digits on each chip. They are connected to its digit
      outputs (DIG lines) from DIG0 up.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 8
    default: 8

  maxim,digits-reversed:
    description:
      The digit on DIG0 is the leftmost. Without this property it is the
      rightmost.
    type: boolean

  maxim,common-anode:
    description:
      The digits have common anodes. The anodes are connected to the SEG pins,
      and the segments to the DIG lines.
    type: boolean

  maxim,wiring:
    description:
      How each matrix is connected to its chip, in upper or lower case. With
      dr1 each DIG line drives a row of pixels, and with dr0 a column. cr1
      reverses the order of the bits, and rr1 the order of the DIG lines. Four
      wirings have a second name. fc16 is dr1cr0rr0, generic is dr0cr1rr0,
      parola is dr1cr1rr0, and icstation is dr1cr1rr1.
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '^(?i:dr[01]cr[01]rr[01]|fc16|generic|parola|icstation)(?i:_hw)?$'
    default: fc16

  maxim,serpentine:
    description:
      Every second row of modules is mounted upside down, so that the chain
      runs through it in the opposite direction.
    type: boolean

  maxim,font:
    description:
      The font that a matrix starts with. normal, narrow, tall and large are
      built in. Any other name stands for the firmware file max7219/NAME.psf.
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '^[a-zA-Z0-9_-]+$'
    default: normal

  rotation:
    description: 180 if the whole display is mounted upside down.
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
        maxim,font: false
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
            maxim,font = "tall";
        };
    };
