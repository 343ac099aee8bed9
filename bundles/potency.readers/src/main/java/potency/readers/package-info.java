/** Opens the tables of other programs. Internal: reached only through {@code TableOpener}. */
package potency.readers;
