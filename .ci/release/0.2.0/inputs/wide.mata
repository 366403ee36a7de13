@NFA-bits
%Initial p
%Final q
p a1 q
