"""The database's tables."""

from reporting.models.api import Estimate, KeptReply, Token
from reporting.models.base import Record
from reporting.models.facilities import ControlDevice, EquipmentCount, Facility, ProcessUnit, StackTest, StackTestRun
from reporting.models.factor_imports import FactorImportJob
from reporting.models.figures import ReportFigures
from reporting.models.history import Change
from reporting.models.limits import LicenceLimit
from reporting.models.past_years import PastYear
from reporting.models.people import AccountInvitation, Invitation, Jurisdiction, Membership, Organisation, Role, User
from reporting.models.plant_items import ReleasePoint, Tank
from reporting.models.projections import Alert, Projection
from reporting.models.published import PublishedFacility, PublishedYear
from reporting.models.recalculation import EarlierRun, Recalculation
from reporting.models.rechecks import Recheck
from reporting.models.reports import Report, Version
from reporting.models.review import Comment, Decision, PrivateNote, Reminder
from reporting.models.sector import AcceptedFigures, UnreportedPlant
from reporting.models.site_factors import SiteFactor
from reporting.models.sources import Attachment, Explanation, Source
from reporting.models.uploads import Upload

__all__ = [
    "AcceptedFigures",
    "AccountInvitation",
    "Alert",
    "Attachment",
    "Change",
    "Comment",
    "ControlDevice",
    "Decision",
    "EarlierRun",
    "EquipmentCount",
    "Estimate",
    "Explanation",
    "Facility",
    "FactorImportJob",
    "Invitation",
    "Jurisdiction",
    "KeptReply",
    "LicenceLimit",
    "Membership",
    "Organisation",
    "PastYear",
    "PrivateNote",
    "ProcessUnit",
    "Projection",
    "PublishedFacility",
    "PublishedYear",
    "Recalculation",
    "Recheck",
    "Record",
    "ReleasePoint",
    "Reminder",
    "Report",
    "ReportFigures",
    "Role",
    "SiteFactor",
    "Source",
    "StackTest",
    "StackTestRun",
    "Tank",
    "Token",
    "UnreportedPlant",
    "Upload",
    "User",
    "Version",
]
