; Morphology
@3sg  <agr num> = sing, <agr 3rdsing> = + !
@3pl  <agr num> = plur,
      <agr 3rdsing> = - ! ; over two lines
@PRES <mode> = ind !
@BASE <mode> = base !
@IND  @PRES, <agr 3rdsing> = - !
#N_sing N.b:<agr num> = sing !
