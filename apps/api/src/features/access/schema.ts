import './types/installation.ts';
import './types/invitation.ts';
import './types/key.ts';
import './types/member.ts';
import './types/password-reset.ts';
import './types/person.ts';
import './types/viewer.ts';
