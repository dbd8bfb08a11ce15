/** What the console opens with. */
export const STARTER_SCRIPT = `% A tapered, steered patch array.
% Paste an ArrayCalc script here, or drop .m files on the page.
init;
freq_config = 5.8e9;
lambda = velocity_config / freq_config;
patchr_config = design_patchr(2.2, 0.8e-3, freq_config);

rect_array(12, 6, 0.55*lambda, 0.55*lambda, 'patchr', 0);
taywin_array(25, 'x');     % first sidelobe 25 dB down
squint_array(20, 0, 1);    % steer to theta = 20, phi = 0

calc_directivity(5, 5);
plot_geom3d(1, 0);
plot_theta(-90, 0.5, 90, [0, 45], 'tot', 'none');
plot_pattern3d(2, 3, 'tot', 'no');
`
