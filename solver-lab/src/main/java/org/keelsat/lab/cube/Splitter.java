package org.keelsat.lab.cube;

final class Splitter {}
