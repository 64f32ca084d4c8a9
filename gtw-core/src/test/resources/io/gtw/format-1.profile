gtw-profile 1
lps 4
load 0 10.0
load 1 1.0E7
load 2 1.0E7
load 3 12.5
link 0 2 40.0
link 3 1 40.0
link 0 1 1.0
end
