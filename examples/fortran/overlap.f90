! Counts in the stencil buffer how many of three discs cover each pixel, paints each count in its own
! colour, and writes a PPM file. It needs no display.
!
!   eval "$(java -jar tepui.jar env)"
!   gfortran overlap.f90 -o overlap -I"$TEPUI_DRIVER" -L"$TEPUI_DRIVER" -lfgl -lOpenGL -lEGL
!   ./overlap overlap.ppm
program overlap
  implicit none
  include 'fgl.h'
  integer, parameter :: side = 256
  real, parameter :: turn = 8 * atan(1.0)
  real, parameter :: colours(3, 3) = reshape([0.2, 0.4, 0.8, 0.2, 0.8, 0.6, 1.0, 0.8, 0.2], [3, 3])
  character(len=256) :: path
  integer :: i

  call open_context()
  call fglClearColor(0.0, 0.0, 0.2, 1.0)
  call fglClear(ior(GL_COLOR_BUFFER_BIT, GL_STENCIL_BUFFER_BIT))
  call fglEnable(GL_STENCIL_TEST)

  ! The test never passes, so nothing is painted, and each failure adds one.
  call fglStencilFunc(GL_NEVER, 0, 255)
  call fglStencilOp(GL_INCR, GL_KEEP, GL_KEEP)
  do i = 1, 3
    call disc(0.35 * sin(turn * i / 3), 0.35 * cos(turn * i / 3), 0.55)
  end do

  call fglStencilOp(GL_KEEP, GL_KEEP, GL_KEEP)
  do i = 1, 3
    call fglStencilFunc(GL_EQUAL, i, 255)
    call fglColor3fv(colours(:, i))
    call fglRectf(-1.0, -1.0, 1.0, 1.0)
  end do

  call get_command_argument(1, path)
  if (path == '') path = 'overlap.ppm'
  call save()
  if (fglGetError() /= GL_NO_ERROR) error stop 'a GL call failed'
  print '(3a)', trim(fglGetString(GL_RENDERER)), ' drew ', trim(path)

contains

  subroutine disc(x, y, radius)
    real, intent(in) :: x, y, radius
    integer :: step
    call fglBegin(GL_POLYGON)
    do step = 1, 96
      call fglVertex2f(x + radius * cos(turn * step / 96), y + radius * sin(turn * step / 96))
    end do
    call fglEnd()
  end subroutine

  subroutine save()
    integer(1), save :: pixels(3, side, side)
    character(len=32) :: header
    integer :: file
    call fglReadPixels(0, 0, side, side, GL_RGB, GL_UNSIGNED_BYTE, pixels)
    write (header, '(a, 3(1x, i0))') 'P6', side, side, 255
    open (newunit=file, file=path, access='stream', status='replace')
    write (file) trim(header), new_line('a'), pixels(:, :, side:1:-1)
    close (file)
  end subroutine

  ! EGL has no Fortran binding, so this calls its C functions.
  subroutine open_context()
    use iso_c_binding
    integer, parameter :: surfaceless = int(z'31DD'), opengl_api = int(z'30A2'), none = int(z'3038'), &
      surface_type = int(z'3033'), pbuffer_bit = 1, renderable_type = int(z'3040'), opengl_bit = 8, &
      red_size = int(z'3024'), stencil_size = int(z'3026'), width = int(z'3057'), height = int(z'3056')
    interface
      type(c_ptr) function eglGetPlatformDisplay(platform, native, list) bind(c, name='eglGetPlatformDisplay')
        import; integer(c_int), value :: platform; type(c_ptr), value :: native, list
      end function
      integer(c_int) function eglInitialize(display, major, minor) bind(c, name='eglInitialize')
        import; type(c_ptr), value :: display, major, minor
      end function
      integer(c_int) function eglBindAPI(api) bind(c, name='eglBindAPI')
        import; integer(c_int), value :: api
      end function
      integer(c_int) function eglChooseConfig(display, list, config, room, count) bind(c, name='eglChooseConfig')
        import; type(c_ptr), value :: display; integer(c_int), value :: room
        type(c_ptr) :: config; integer(c_int) :: list(*), count
      end function
      type(c_ptr) function eglCreateContext(display, config, share, list) bind(c, name='eglCreateContext')
        import; type(c_ptr), value :: display, config, share, list
      end function
      type(c_ptr) function eglCreatePbufferSurface(display, config, list) bind(c, name='eglCreatePbufferSurface')
        import; type(c_ptr), value :: display, config; integer(c_int) :: list(*)
      end function
      integer(c_int) function eglMakeCurrent(display, draw, read, context) bind(c, name='eglMakeCurrent')
        import; type(c_ptr), value :: display, draw, read, context
      end function
    end interface
    type(c_ptr) :: display, config, context, surface
    integer(c_int) :: count

    display = eglGetPlatformDisplay(surfaceless, c_null_ptr, c_null_ptr)
    if (eglInitialize(display, c_null_ptr, c_null_ptr) == 0) error stop 'no EGL display'
    if (eglBindAPI(opengl_api) == 0) error stop 'no OpenGL'
    if (eglChooseConfig(display, [surface_type, pbuffer_bit, renderable_type, opengl_bit, red_size, 8, &
                                  stencil_size, 8, none], config, 1, count) == 0) error stop 'no configuration'
    context = eglCreateContext(display, config, c_null_ptr, c_null_ptr)
    surface = eglCreatePbufferSurface(display, config, [width, side, height, side, none])
    if (eglMakeCurrent(display, surface, surface, context) == 0) error stop 'no OpenGL context'
  end subroutine
end program
