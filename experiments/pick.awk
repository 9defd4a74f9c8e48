# Prints the columns listed in `names` from CSV with a header and no quoted commas.

# hufflab's notes come mixed in. A sweep expects some algorithms to be skipped.
/^hufflab: note: / {
    if (!/note: Skipped/)
        print >"/dev/stderr"
    next
}

!count {
    for (i = 1; i <= NF; i++)
        place[$i] = i
    count = split(names, wanted, " ")
    for (i = 1; i <= count; i++)
        if (!(wanted[i] in place)) {
            print "no column '" wanted[i] "' in: " $0 >"/dev/stderr"
            exit 1
        }
    next
}

{
    for (i = 1; i <= count; i++)
        printf "%s%s", $place[wanted[i]], i < count ? "," : "\n"
}
