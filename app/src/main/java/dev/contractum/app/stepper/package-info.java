/** The Stepper tab: one path at a time. */
package dev.contractum.app.stepper;
