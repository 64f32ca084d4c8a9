gtw-profile 1
lps 256
load 0 49.0
load 1 50.0
load 2 50.0
load 3 52.0
load 4 53.0
load 5 51.0
load 6 51.0
load 7 45.0
load 8 50.0
load 9 47.0
load 10 53.0
load 11 51.0
load 12 50.0
load 13 49.0
load 14 47.0
load 15 51.0
load 16 48.0
load 17 52.0
load 18 51.0
load 19 51.0
load 20 52.0
load 21 47.0
load 22 48.0
load 23 48.0
load 24 51.0
load 25 48.0
load 26 51.0
load 27 50.0
load 28 51.0
load 29 50.0
load 30 50.0
load 31 48.0
load 32 51.0
load 33 54.0
load 34 49.0
load 35 52.0
load 36 50.0
load 37 48.0
load 38 49.0
load 39 52.0
load 40 53.0
load 41 49.0
load 42 52.0
load 43 51.0
load 44 48.0
load 45 49.0
load 46 53.0
load 47 51.0
load 48 49.0
load 49 50.0
load 50 52.0
load 51 52.0
load 52 48.0
load 53 50.0
load 54 48.0
load 55 50.0
load 56 50.0
load 57 53.0
load 58 53.0
load 59 49.0
load 60 50.0
load 61 47.0
load 62 49.0
load 63 49.0
load 64 53.0
load 65 50.0
load 66 51.0
load 67 48.0
load 68 45.0
load 69 50.0
load 70 49.0
load 71 52.0
load 72 51.0
load 73 50.0
load 74 51.0
load 75 50.0
load 76 51.0
load 77 50.0
load 78 49.0
load 79 49.0
load 80 51.0
load 81 50.0
load 82 51.0
load 83 51.0
load 84 49.0
load 85 50.0
load 86 52.0
load 87 53.0
load 88 49.0
load 89 53.0
load 90 53.0
load 91 49.0
load 92 49.0
load 93 52.0
load 94 53.0
load 95 49.0
load 96 51.0
load 97 50.0
load 98 52.0
load 99 49.0
load 100 51.0
load 101 50.0
load 102 51.0
load 103 49.0
load 104 52.0
load 105 51.0
load 106 49.0
load 107 52.0
load 108 46.0
load 109 51.0
load 110 48.0
load 111 54.0
load 112 52.0
load 113 50.0
load 114 49.0
load 115 47.0
load 116 50.0
load 117 47.0
load 118 52.0
load 119 49.0
load 120 52.0
load 121 51.0
load 122 46.0
load 123 48.0
load 124 48.0
load 125 52.0
load 126 49.0
load 127 52.0
load 128 50.0
load 129 51.0
load 130 50.0
load 131 50.0
load 132 48.0
load 133 50.0
load 134 52.0
load 135 50.0
load 136 51.0
load 137 50.0
load 138 49.0
load 139 50.0
load 140 51.0
load 141 53.0
load 142 50.0
load 143 53.0
load 144 51.0
load 145 48.0
load 146 49.0
load 147 53.0
load 148 52.0
load 149 49.0
load 150 50.0
load 151 50.0
load 152 52.0
load 153 49.0
load 154 51.0
load 155 49.0
load 156 50.0
load 157 51.0
load 158 52.0
load 159 52.0
load 160 50.0
load 161 51.0
load 162 45.0
load 163 49.0
load 164 47.0
load 165 53.0
load 166 50.0
load 167 51.0
load 168 48.0
load 169 46.0
load 170 50.0
load 171 49.0
load 172 51.0
load 173 50.0
load 174 50.0
load 175 52.0
load 176 48.0
load 177 48.0
load 178 50.0
load 179 50.0
load 180 48.0
load 181 50.0
load 182 51.0
load 183 51.0
load 184 51.0
load 185 50.0
load 186 49.0
load 187 50.0
load 188 53.0
load 189 48.0
load 190 51.0
load 191 50.0
load 192 49.0
load 193 50.0
load 194 53.0
load 195 52.0
load 196 49.0
load 197 51.0
load 198 51.0
load 199 51.0
load 200 48.0
load 201 52.0
load 202 50.0
load 203 50.0
load 204 50.0
load 205 51.0
load 206 51.0
load 207 47.0
load 208 50.0
load 209 47.0
load 210 50.0
load 211 49.0
load 212 52.0
load 213 52.0
load 214 49.0
load 215 50.0
load 216 47.0
load 217 49.0
load 218 48.0
load 219 53.0
load 220 50.0
load 221 52.0
load 222 50.0
load 223 47.0
load 224 49.0
load 225 49.0
load 226 51.0
load 227 50.0
load 228 53.0
load 229 50.0
load 230 49.0
load 231 50.0
load 232 49.0
load 233 48.0
load 234 50.0
load 235 51.0
load 236 50.0
load 237 51.0
load 238 50.0
load 239 49.0
load 240 49.0
load 241 51.0
load 242 53.0
load 243 49.0
load 244 52.0
load 245 52.0
load 246 48.0
load 247 49.0
load 248 53.0
load 249 52.0
load 250 50.0
load 251 50.0
load 252 50.0
load 253 52.0
load 254 49.0
load 255 50.0
link 0 101 50.0
link 1 102 51.0
link 2 103 49.0
link 3 104 52.0
link 4 105 51.0
link 5 106 49.0
link 6 107 52.0
link 7 108 46.0
link 8 109 51.0
link 9 110 48.0
link 10 111 54.0
link 11 112 52.0
link 12 113 50.0
link 13 114 49.0
link 14 115 47.0
link 15 116 50.0
link 16 117 47.0
link 17 118 52.0
link 18 119 49.0
link 19 120 52.0
link 20 121 51.0
link 21 122 46.0
link 22 123 48.0
link 23 124 48.0
link 24 125 52.0
link 25 126 49.0
link 26 127 52.0
link 27 128 50.0
link 28 129 51.0
link 29 130 50.0
link 30 131 50.0
link 31 132 48.0
link 32 133 50.0
link 33 134 52.0
link 34 135 50.0
link 35 136 51.0
link 36 137 50.0
link 37 138 49.0
link 38 139 50.0
link 39 140 51.0
link 40 141 53.0
link 41 142 50.0
link 42 143 53.0
link 43 144 51.0
link 44 145 48.0
link 45 146 49.0
link 46 147 53.0
link 47 148 52.0
link 48 149 49.0
link 49 150 50.0
link 50 151 50.0
link 51 152 52.0
link 52 153 49.0
link 53 154 51.0
link 54 155 49.0
link 55 156 50.0
link 56 157 51.0
link 57 158 52.0
link 58 159 52.0
link 59 160 50.0
link 60 161 51.0
link 61 162 45.0
link 62 163 49.0
link 63 164 47.0
link 64 165 53.0
link 65 166 50.0
link 66 167 51.0
link 67 168 48.0
link 68 169 46.0
link 69 170 50.0
link 70 171 49.0
link 71 172 51.0
link 72 173 50.0
link 73 174 50.0
link 74 175 52.0
link 75 176 48.0
link 76 177 48.0
link 77 178 50.0
link 78 179 50.0
link 79 180 48.0
link 80 181 50.0
link 81 182 51.0
link 82 183 51.0
link 83 184 51.0
link 84 185 50.0
link 85 186 49.0
link 86 187 50.0
link 87 188 53.0
link 88 189 48.0
link 89 190 51.0
link 90 191 50.0
link 91 192 49.0
link 92 193 50.0
link 93 194 53.0
link 94 195 52.0
link 95 196 49.0
link 96 197 51.0
link 97 198 51.0
link 98 199 51.0
link 99 200 48.0
link 100 201 52.0
link 101 202 50.0
link 102 203 50.0
link 103 204 50.0
link 104 205 51.0
link 105 206 51.0
link 106 207 47.0
link 107 208 50.0
link 108 209 47.0
link 109 210 50.0
link 110 211 49.0
link 111 212 52.0
link 112 213 52.0
link 113 214 49.0
link 114 215 50.0
link 115 216 47.0
link 116 217 49.0
link 117 218 48.0
link 118 219 53.0
link 119 220 50.0
link 120 221 52.0
link 121 222 50.0
link 122 223 47.0
link 123 224 49.0
link 124 225 49.0
link 125 226 51.0
link 126 227 50.0
link 127 228 53.0
link 128 229 50.0
link 129 230 49.0
link 130 231 50.0
link 131 232 49.0
link 132 233 48.0
link 133 234 50.0
link 134 235 51.0
link 135 236 50.0
link 136 237 51.0
link 137 238 50.0
link 138 239 49.0
link 139 240 49.0
link 140 241 51.0
link 141 242 53.0
link 142 243 49.0
link 143 244 52.0
link 144 245 52.0
link 145 246 48.0
link 146 247 49.0
link 147 248 53.0
link 148 249 52.0
link 149 250 50.0
link 150 251 50.0
link 151 252 50.0
link 152 253 52.0
link 153 254 49.0
link 154 255 50.0
link 155 0 49.0
link 156 1 50.0
link 157 2 50.0
link 158 3 52.0
link 159 4 53.0
link 160 5 51.0
link 161 6 51.0
link 162 7 45.0
link 163 8 50.0
link 164 9 47.0
link 165 10 53.0
link 166 11 51.0
link 167 12 50.0
link 168 13 49.0
link 169 14 47.0
link 170 15 51.0
link 171 16 48.0
link 172 17 52.0
link 173 18 51.0
link 174 19 51.0
link 175 20 52.0
link 176 21 47.0
link 177 22 48.0
link 178 23 48.0
link 179 24 51.0
link 180 25 48.0
link 181 26 51.0
link 182 27 50.0
link 183 28 51.0
link 184 29 50.0
link 185 30 50.0
link 186 31 48.0
link 187 32 51.0
link 188 33 54.0
link 189 34 49.0
link 190 35 52.0
link 191 36 50.0
link 192 37 48.0
link 193 38 49.0
link 194 39 52.0
link 195 40 53.0
link 196 41 49.0
link 197 42 52.0
link 198 43 51.0
link 199 44 48.0
link 200 45 49.0
link 201 46 53.0
link 202 47 51.0
link 203 48 49.0
link 204 49 50.0
link 205 50 52.0
link 206 51 52.0
link 207 52 48.0
link 208 53 50.0
link 209 54 48.0
link 210 55 50.0
link 211 56 50.0
link 212 57 53.0
link 213 58 53.0
link 214 59 49.0
link 215 60 50.0
link 216 61 47.0
link 217 62 49.0
link 218 63 49.0
link 219 64 53.0
link 220 65 50.0
link 221 66 51.0
link 222 67 48.0
link 223 68 45.0
link 224 69 50.0
link 225 70 49.0
link 226 71 52.0
link 227 72 51.0
link 228 73 50.0
link 229 74 51.0
link 230 75 50.0
link 231 76 51.0
link 232 77 50.0
link 233 78 49.0
link 234 79 49.0
link 235 80 51.0
link 236 81 50.0
link 237 82 51.0
link 238 83 51.0
link 239 84 49.0
link 240 85 50.0
link 241 86 52.0
link 242 87 53.0
link 243 88 49.0
link 244 89 53.0
link 245 90 53.0
link 246 91 49.0
link 247 92 49.0
link 248 93 52.0
link 249 94 53.0
link 250 95 49.0
link 251 96 51.0
link 252 97 50.0
link 253 98 52.0
link 254 99 49.0
link 255 100 51.0
end
