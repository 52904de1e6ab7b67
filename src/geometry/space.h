/* Vectors and coordinate systems in space. */
#ifndef SP_GEOMETRY_SPACE_H
#define SP_GEOMETRY_SPACE_H

typedef struct sp_vector {
    double x, y, z;
} sp_vector;

/* The images of the three unit vectors and of the origin. */
typedef struct sp_frame {
    sp_vector x, y, z, origin;
} sp_frame;

sp_vector sp_vector_add(sp_vector a, sp_vector b);
sp_vector sp_vector_sub(sp_vector a, sp_vector b);
sp_vector sp_vector_scale(sp_vector a, double factor);
sp_vector sp_vector_cross(sp_vector a, sp_vector b);
double sp_vector_dot(sp_vector a, sp_vector b);
double sp_vector_length(sp_vector a);

/* A vector of no length stays as it is. */
sp_vector sp_vector_unit(sp_vector a);

sp_frame sp_frame_scale(double factor);

/* The frame that does `first`, then `second`. */
sp_frame sp_frame_then(const sp_frame *first, const sp_frame *second);

sp_vector sp_frame_vector(const sp_frame *frame, sp_vector vector);
sp_vector sp_frame_point(const sp_frame *frame, sp_vector point);

#endif
