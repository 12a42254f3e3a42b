/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A chain is all the chips on one bus. Its sender takes register values and gets
 * them into the chips. It knows nothing of the displays that those chips make up.
 */
#ifndef MAX7219_CHAIN_H
#define MAX7219_CHAIN_H

struct device;
struct max7219_bus;
struct max7219_chain;
struct max7219_sender;

struct max7219_chain *devm_max7219_chain_create(struct device *dev, struct max7219_bus *bus,
						unsigned int length);

int max7219_chain_start(struct max7219_chain *chain);
void max7219_chain_suspend(struct max7219_chain *chain);
int max7219_chain_resume(struct max7219_chain *chain);
void max7219_chain_stop(struct max7219_chain *chain);

unsigned int max7219_chain_get_refresh_ms(const struct max7219_chain *chain);
int max7219_chain_set_refresh_ms(struct max7219_chain *chain, unsigned int ms);

struct max7219_sender *max7219_chain_sender(const struct max7219_chain *chain);

#endif
