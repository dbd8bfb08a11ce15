% Shapes and linear algebra.

function y=shiftdim(x,n)
if nargin<2, n=max([find(size(x)>1,1) 1])-1; end
if n<0, y=reshape(x,[ones(1,-n) size(x)]); else, y=permute(x,[n+1:ndims(x) 1:n]); end

function H=hankel(c,r)
if nargin<2, r=zeros(size(c)); end
r=r(:); v=[c(:); r(2:end)]; H=reshape(v((1:numel(c))'+(0:numel(r)-1)),numel(c),numel(r));

function Q=orth(A)
[U,S]=svd(A,'econ'); Q=U(:,1:rank(A));

function R=sqrtm(A)
R=A^0.5;
