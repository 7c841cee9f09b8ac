"""Small text files of one cast, and its density by gsw."""

import io
import zipfile

import gsw
import numpy as np

P, T, SP = np.array([1.5, 50.25, 1200.5]), np.array([20.125, 15.5, 4.25]), np.array([35.125, 35.25, 34.875])
LON, LAT = -63.5, 44.25
ROWS = list(zip(P, T, SP, strict=True))


def density(t=T, p=P):
    SA = gsw.SA_from_SP(SP, p, LON, LAT)
    return gsw.rho(SA, gsw.CT_from_t(SA, t, p), p)


def zipped(**members):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in members.items():
            file.writestr(name, content)
    return archive.getvalue()


TABLE = "Pressure (dbar),Temperature (°C),Salinity,Latitude,Longitude\n" + "".join(
    f"{p},{t},{s},{LAT},{LON}\n" for p, t, s in ROWS
)
CNV = """\
* Sea-Bird SBE 9 Data File:
* NMEA Latitude = 44 15.00 N
* NMEA Longitude = 063 30.00 W
** Station: 7b
# nquan = 4
# nvalues = 3
# name 0 = prDM: Pressure, Digiquartz [db]
# name 1 = t068C: Temperature [ITS-68, deg C]
# name 2 = sal00: Salinity, Practical [PSU]
# name 3 = flag: flag
# start_time = Aug 09 2012 06:34:34
# bad_flag = -9.990e-29
*END*
""" + "".join(f"{p:11.3f}{t * 1.00024:11.6f}{s:11.4f}  0.000e+00\n" for p, t, s in ROWS)
EXCHANGE = (
    f"CTD,20240101XYZ\n# a remark\nNUMBER_HEADERS = 7\nSTNNBR = 1\nDATE = 20120809\nTIME = 0634\nLATITUDE = {LAT}\n"
    f"LONGITUDE = {LON}\nDEPTH = 1300\nCTDPRS,CTDTMP,CTDSAL,CTDSAL_FLAG_W\nDBAR,ITS-90,PSS-78,\n"
    + "".join(f"{p},{t},{s},2\n" for p, t, s in ROWS)
    + "END_DATA\n"
)
