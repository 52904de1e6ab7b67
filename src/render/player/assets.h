/* The files of web/, which embed.sh turns into C when the library is built. */
#ifndef SP_RENDER_PLAYER_ASSETS_H
#define SP_RENDER_PLAYER_ASSETS_H

extern const unsigned char sp_player_html[], sp_player_css[], sp_player_js[];

#endif
